# Makes this repository, or an unpacked archive, a Zephyr module. docs/zephyr.md is its manual.
name: pm
build:
  cmake: zephyr
  sysbuild-cmake: zephyr/sysbuild
  sysbuild-kconfig: zephyr/sysbuild/Kconfig
