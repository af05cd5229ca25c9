# shellcheck shell=sh disable=SC3013,SC3067 # Every sh in use has `test -nt` and `test -O`.
#
# Starts Java for both launchers: the checkout's ./pm and an archive's bin/pm.
#
# Start-up is most of pm's time, and a class-data archive removes most of start-up. One is made on
# first use for each pair of jar and Java. Once it exists, nothing here starts another program.

die() {
  echo "pm: error: $1" >&2
  exit 1
}

# Java decodes file names by the locale, and reads only ASCII in one that is C or not installed.
use_utf8_file_names() {
  if [ -d /usr/lib/locale/C.utf8 ] || [ -d /usr/lib/locale/C.UTF-8 ]; then
    export LC_ALL=C.UTF-8
  fi
}

# find_java HOME: sets $java from that folder or, if it is empty, from the PATH.
find_java() {
  if [ -n "$1" ]; then
    java=$1/bin/java
    [ -x "$java" ] || die "there is no Java at $java; correct or unset JAVA_HOME"
  else
    java=$(command -v java) ||
      die "pm needs Java 17 or later: install it, set JAVA_HOME, or use pm's standalone archive"
  fi
}

# Sets $jvm_options and $boot_path, which the archive is both made and used with.
choose_jvm_options() {
  # The JVM would print its own warnings, such as one about a stale archive, among pm's results.
  jvm_options='-Xlog:disable -XX:+DisplayVMOutputToStderr'
  jvm_options="$jvm_options -XX:TieredStopAtLevel=1 -XX:-UsePerfData"
  # A run is too short to repay compiling lukewarm methods, but a long loop should not have to wait.
  jvm_options="$jvm_options -XX:Tier3InvocationThreshold=1000 -XX:Tier3MinInvocationThreshold=500"
  jvm_options="$jvm_options -XX:Tier3CompileThreshold=8000 -XX:Tier3BackEdgeThreshold=5000"
  # Page faults are much of start-up, so ask for huge pages where Linux gives them only on request.
  huge_pages=/sys/kernel/mm/transparent_hugepage/enabled
  if [ -r "$huge_pages" ] && read -r huge_pages <"$huge_pages"; then
    case $huge_pages in *'[madvise]'*) jvm_options="$jvm_options -XX:+UseTransparentHugePages" ;; esac
  fi
  # Mapping the archive at a random address would mean patching, and so copying, most of it.
  jvm_options="$jvm_options -XX:+UnlockDiagnosticVMOptions -XX:ArchiveRelocationMode=0"
  # A small heap is quick to set up, and lies where the archive's objects need no patching either.
  jvm_options="$jvm_options -Xms32m -XX:ErgoHeapSizeLimit=1g"
  # Only G1 maps the archive's heap objects on Java 17, but the JVM refuses a second collector.
  case "${PM_JAVA_OPTS-} ${JAVA_TOOL_OPTIONS-} ${JDK_JAVA_OPTIONS-} ${_JAVA_OPTIONS-}" in
    *-XX:+Use*GC | *-XX:+Use*GC\ *) ;;
    *) jvm_options="$jvm_options -XX:+UseG1GC" ;;
  esac
  # Java 17 archives nothing from a jar whose path needs escaping in a URL, as with a space, unless
  # the jar is on the boot class path. That starts a little slower, so it is not the rule.
  case $jar in
    *[!A-Za-z0-9/._+@~-]*) boot_path=-Xbootclasspath/a:$jar ;;
    *) boot_path= ;;
  esac
}

# flatten PATH: sets $flat to a file name that stands for the path.
flatten() {
  IFS=/
  # shellcheck disable=SC2086 # Split at each slash.
  set -- $1
  IFS=+
  flat="$*"
  unset IFS
}

same_time() {
  [ -e "$1" ] && [ ! "$1" -nt "$2" ] && [ ! "$2" -nt "$1" ]
}

# Makes $slot's archive from a training run. Where that is impossible, the stamps alone are left,
# so that later runs do not try again. Runs may do this at once, since each renames whole files.
make_archive() (
  case $("$java" -version 2>&1) in
    *'version "'[1-9][.\"]* | *'version "1'[0-6][.\"]*) die "pm needs Java 17 or later, and $java is older" ;;
  esac
  work=$slot/work.$$
  mkdir -p "$work" 2>/dev/null || exit 0
  trap 'rm -rf "$work"' EXIT
  trap 'exit 130' HUP INT TERM
  exec </dev/null >/dev/null 2>&1
  # shellcheck disable=SC2086 # Split the options.
  jvm() { "$java" $jvm_options -cp "$jar" ${boot_path:+"$boot_path"} "$@"; }

  touch -r "$jar" "$work/$digest.jar-time" && touch -r "$java" "$work/$digest.java-time" || exit 0
  training=dev.pmtool.cli.Training
  # Java 25 has the AOT cache; older ones refuse the option at once.
  if ! jvm -XX:AOTCacheOutput="$work/new" $training "$work/aot" || ! mv "$work/new" "$work/$digest.aot"; then
    jvm -XX:DumpLoadedClassList="$work/classes" $training "$work/cds" &&
      jvm -Xshare:dump -XX:SharedClassListFile="$work/classes" -XX:SharedArchiveFile="$work/new" &&
      jvm -Xshare:on -XX:SharedArchiveFile="$work/new" -version &&
      mv "$work/new" "$work/$digest.jsa"
  fi
  set +f
  for old in "$slot"/*.aot "$slot"/*.jsa "$slot"/*-time; do
    case ${old##*/} in "$digest".*) ;; *) rm -f "$old" ;; esac
  done
  mv -f "$work/$digest".* "$slot"
  exit 0
)

# choose_slot CACHE: sets $slot to the folder for this jar and Java, or fails if there can be none.
choose_slot() {
  flatten "$jar" && pair=$flat
  flatten "$java" && pair=$pair/$flat
  slot=$1/$pair
  [ -d "$slot" ] || mkdir -p "$slot" 2>/dev/null
  [ -w "$slot" ] && return
  # An archive is code, so one in a shared folder is trusted only if that is this user's own.
  private=${TMPDIR:-/tmp}/pm-cache-$(id -u)
  [ -d "$private" ] || mkdir -m 700 "$private" 2>/dev/null
  slot=$private/$pair
  [ ! -L "$private" ] && [ -O "$private" ]
}

# launch LIB CACHE ARGUMENTS...: runs the pm.jar in LIB with $java, keeping archives under CACHE.
launch() {
  jar=$1/pm.jar
  cache=$2
  shift 2
  set -f
  choose_jvm_options
  set -- -cp "$jar" ${boot_path:+"$boot_path"} dev.pmtool.cli.Main "$@"
  # The JVM knows a jar only by time and size, which two reproducible builds can share.
  if read -r digest _ <"$jar.sha256" && choose_slot "$cache"; then
    archive=$slot/$digest
    if ! same_time "$archive.jar-time" "$jar" || ! same_time "$archive.java-time" "$java"; then
      make_archive || exit
    fi
    if [ -f "$archive.aot" ]; then
      # A version manager's shim may since have come to stand for an older Java.
      set -- -XX:+IgnoreUnrecognizedVMOptions -XX:AOTCache="$archive.aot" "$@"
    elif [ -f "$archive.jsa" ]; then
      set -- -XX:SharedArchiveFile="$archive.jsa" "$@"
    fi
  fi
  if [ -t 1 ] && [ -t 2 ]; then
    set -- -Dpm.terminal=true "$@"
  fi
  # shellcheck disable=SC2086 # Split the options.
  exec "$java" $jvm_options ${PM_JAVA_OPTS-} "$@"
}
