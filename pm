#!/bin/sh
# Runs pm from this checkout, building it on first use and after a source has changed.

self=$0
while [ -L "$self" ]; do
  link=$(readlink "$self")
  case $link in /*) self=$link ;; *) self=$(dirname -- "$self")/$link ;; esac
done
case $self in */*) ;; *) self=./$self ;; esac
root=$(CDPATH='' cd -P -- "${self%/*}/" && pwd) || exit 1
target=$root/cli/target

# shellcheck source=cli/src/dist/lib/launch.sh
. "$root/cli/src/dist/lib/launch.sh"

# The jar bears the time at which its build began. Folders count too, which reveals a deleted file.
is_built() {
  [ -f "$target/lib/pm.jar" ] && [ -z "$(find "$root/pom.xml" "$root"/*/pom.xml \
    "$root"/*/src/main "$root/cli/src/packaging" -newer "$target/lib/pm.jar")" ]
}

# Waits until no other run is building. The lock holds the process id of its owner.
take_lock() {
  seconds=0
  until (set -C && echo $$ >"$lock") 2>/dev/null; do
    owner=$(cat "$lock" 2>/dev/null)
    if [ -n "$owner" ] && ! kill -0 "$owner" 2>/dev/null && [ "$(cat "$lock" 2>&1)" = "$owner" ]; then
      rm -f "$lock"
    fi
    seconds=$((seconds + 1))
    [ "$seconds" -ne 2 ] || echo "pm: waiting for another run's build..." >&2
    [ "$seconds" -lt 900 ] || die "gave up waiting; if nothing is building pm, delete $lock"
    sleep 1
  done
}

build() {
  command -v mvn >/dev/null || die "building pm needs Maven, and there is no mvn on the PATH"
  { mkdir -p "$target" && true >>"$target/build.log"; } 2>/dev/null ||
    die "pm has to be built, but $target cannot be written"
  lock=$target/build.lock
  take_lock
  trap 'rm -f "$lock"' EXIT
  trap 'exit 130' HUP INT TERM
  if ! is_built; then
    echo "pm: building (on first use, and after a source change)..." >&2
    # Java's usual class space of 1 GiB would not fit under `ulimit -v`.
    options="-XX:CompressedClassSpaceSize=128m ${JAVA_TOOL_OPTIONS-}"
    if ! (cd "$root" && JAVA_TOOL_OPTIONS=$options mvn -B -q -Dquick package) \
      </dev/null >"$target/build.log" 2>&1; then
      cat "$target/build.log" >&2
      die "the build failed"
    fi
  fi
  rm -f "$lock"
  trap - EXIT HUP INT TERM
}

use_utf8_file_names
find_java "${JAVA_HOME-}"
is_built || build
launch "$root/cli/src/dist/lib" "$target/lib/pm.jar" "$target/cache" "$@"
