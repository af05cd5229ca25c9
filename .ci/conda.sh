# shellcheck shell=bash
# Installs programs that Debian lacks from conda-forge.

# conda_install NAME [MICROMAMBA_OPTION...] PACKAGE...
# Installs the packages into a folder of their own, and prints that folder. Their programs are in
# its bin/. `--platform win-64` gets another system's build.
conda_install() {
  local prefix=${scratch:?}/conda/$1
  shift
  if ! command -v micromamba >/dev/null; then
    echo "micromamba is needed to install $* from conda-forge, but is not on the PATH." >&2
    echo "Install it as the Mamba manual describes under 'Micromamba Installation', then run this again." >&2
    return 1
  fi
  retry micromamba create --quiet --yes --prefix "$prefix" -c conda-forge "$@" >&2 || return
  echo "$prefix"
}
