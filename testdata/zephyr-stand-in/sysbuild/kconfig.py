"""Usage: kconfig.py SYSBUILD_CONF DOTCONFIG. Fails on a warning, as Zephyr does."""
import sys

import kconfiglib

kconfig = kconfiglib.Kconfig("Kconfig")
kconfig.warn_assign_undef = True
kconfig.load_config(sys.argv[1])
kconfig.write_config(sys.argv[2], save_old=False)
sys.exit(1 if kconfig.warnings else 0)
