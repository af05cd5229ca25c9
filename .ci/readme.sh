# shellcheck shell=bash
# Tries an unpacked archive the way that its README tells a newcomer to.

# run_readme ROOT LAUNCHER: runs each `./pm` line of ROOT's README, in order, in a new folder that
# holds only ROOT's examples.
run_readme() (
  cd "$(mktemp -d "${scratch:?}/readme.XXXXXX")" || exit
  cp -R "$1/testdata" .
  ln -s "$2" pm
  # `sed` joins each line that ends in a backslash to the next.
  commands=$(sed -e :a -e '/\\$/{N;s/\\\n//;ba}' "$1/README.md" | grep '^\./pm ') || exit
  sh -exc "$commands" >/dev/null
)
