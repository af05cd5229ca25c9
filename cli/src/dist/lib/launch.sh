# shellcheck shell=sh disable=SC3013,SC3045,SC3067 # Every sh in use has `test -nt`, `-O` and `ulimit -v`.
#
# Starts Java for both launchers: the checkout's ./pm and an archive's bin/pm.
#
# Start-up is most of pm's time, and a cache of ready-parsed classes removes most of start-up: an AOT
# cache on Java 25 and later, and a class-data archive before. It is made on first use for each pair
# of jar and Java. Once it exists, nothing here starts another program.

# glibc would reserve 64 MiB of addresses for each of Java's threads, which `ulimit -v` counts.
export MALLOC_ARENA_MAX="${MALLOC_ARENA_MAX:-2}"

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

# choose_jvm_options FORMAT: sets $jvm_options for a cache of that format, `aot` or `jsa`. A cache
# must be used with the options that it was made with.
choose_jvm_options() {
  if [ "$1" = aot ]; then
    # Method profiles only serve the optimising compiler, which pm does not use.
    jvm_options='-XX:-AOTRecordTraining -XX:-AOTReplayTraining'
    # On Java 25, compiling methods sooner than jvm.options says is measurably quicker.
    jvm_options="$jvm_options -XX:Tier3InvocationThreshold=150 -XX:Tier3MinInvocationThreshold=75"
    jvm_options="$jvm_options -XX:Tier3CompileThreshold=1500 -XX:Tier3BackEdgeThreshold=2000"
    collector=Serial
  else
    jvm_options=
    collector=G1 # On Java 17, only G1 maps the cache's heap objects.
  fi
  case $user_options in
    *-XX:+Use*GC | *-XX:+Use*GC\ *) ;; # Java refuses a second collector.
    *) jvm_options="$jvm_options -XX:+Use${collector}GC" ;;
  esac
  # Page faults are much of start-up, so ask for huge pages where Linux gives them only on request.
  huge_pages=/sys/kernel/mm/transparent_hugepage/enabled
  if [ -r "$huge_pages" ] && read -r huge_pages <"$huge_pages"; then
    case $huge_pages in *'[madvise]'*) jvm_options="$jvm_options -XX:+UseTransparentHugePages" ;; esac
  fi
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

jvm() {
  # shellcheck disable=SC2086 # Split the options.
  "$java" "@$lib/jvm.options" $jvm_options -cp "$jar" "-Xbootclasspath/a:$jar" "$@"
}

# make_aot NAME [COMMAND]: makes an AOT cache for every command, or for one. Java before 25 refuses
# at once.
make_aot() {
  choose_jvm_options aot
  jvm -XX:AOTCacheOutput="$work/new" dev.pmtool.cli.Training "$work/files" ${2+"$2"} &&
    mv "$work/new" "$work/$1.aot"
}

# make_jsa NAME [COMMAND]: the same for a class-data archive.
make_jsa() {
  choose_jvm_options jsa
  jvm -XX:DumpLoadedClassList="$work/classes" dev.pmtool.cli.Training "$work/files" ${2+"$2"} &&
    jvm -Xshare:dump -XX:SharedClassListFile="$work/classes" -XX:SharedArchiveFile="$work/new" &&
    jvm -Xshare:on -XX:SharedArchiveFile="$work/new" -version &&
    mv "$work/new" "$work/$1.jsa"
}

# Fills $slot from training runs. Where that is impossible, the time stamps alone are left, so that
# later runs do not try again. Runs may do this at once, since each renames whole files.
make_cache() (
  case $("$java" -Xmx32m -XX:CompressedClassSpaceSize=64m -version 2>&1) in
    *'version "'[1-9][.\"]* | *'version "1'[0-6][.\"]*) die "pm needs Java 17 or later, and $java is older" ;;
  esac
  work=$slot/work.$$
  mkdir -p "$work" 2>/dev/null || exit 0
  trap 'rm -rf "$work"' EXIT
  trap 'exit 130' HUP INT TERM
  exec </dev/null >/dev/null 2>&1

  touch -r "$jar" "$work/$digest.jar-time" && touch -r "$java" "$work/$digest.java-time" || exit 0
  # A smaller cache starts sooner, so `pm solve` gets one of its own.
  for make in make_aot make_jsa; do
    rm -rf "$work/files"
    if $make "$digest"; then
      $make "$digest.solve" solve
      break
    fi
  done
  set +f
  # Another Java may have left a cache of the other format, so this jar's go too.
  rm -f "$slot"/*.aot "$slot"/*.jsa "$slot"/*-time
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
  # A cache holds code, so one in a shared folder is trusted only if that is this user's own.
  private=${TMPDIR:-/tmp}/pm-cache-$(id -u)
  [ -d "$private" ] || mkdir -m 700 "$private" 2>/dev/null
  slot=$private/$pair
  [ ! -L "$private" ] && [ -O "$private" ]
}

# find_cache CACHE COMMAND: sets $cache_file for that command of pm, making it if need be. It is
# empty if there can be none.
find_cache() {
  cache_file=
  # Java refuses an AOT cache beside these.
  case $user_options in *-Xshare:* | *-XX:SharedArchiveFile=*) return 0 ;; esac
  # Java knows a jar only by time and size, which two reproducible builds can share.
  read -r digest _ <"$jar.sha256" && choose_slot "$1" || return 0
  if ! same_time "$slot/$digest.jar-time" "$jar" || ! same_time "$slot/$digest.java-time" "$java"; then
    # To make a cache Java reserves over 5 GB of addresses, so that is left to a run that may.
    limit=$(ulimit -v 2>/dev/null)
    case $limit in [0-9]*) [ "$limit" -ge 6000000 ] || return 0 ;; esac
    make_cache || exit
  fi
  for cache_file in "$digest.$2.aot" "$digest.aot" "$digest.$2.jsa" "$digest.jsa"; do
    cache_file=$slot/$cache_file
    [ ! -f "$cache_file" ] || return 0
  done
  cache_file=
}

# launch LIB JAR CACHE ARGUMENTS...: runs JAR with $java and LIB's jvm.options, keeping start-up
# caches under CACHE.
launch() {
  lib=$1
  jar=$2
  cache=$3
  shift 3
  set -f
  user_options="${PM_JAVA_OPTS-} ${JAVA_TOOL_OPTIONS-} ${JDK_JAVA_OPTIONS-} ${_JAVA_OPTIONS-}"
  find_cache "$cache" "${1-}"
  choose_jvm_options "${cache_file##*.}"
  # Classes on the boot class path load sooner, and Java 17 caches them even from a path with a space.
  set -- -cp "$jar" "-Xbootclasspath/a:$jar" dev.pmtool.cli.Main "$@"
  case $cache_file in
    # A version manager's shim may since have come to stand for an older Java.
    *.aot) set -- -XX:+IgnoreUnrecognizedVMOptions -XX:AOTCache="$cache_file" "$@" ;;
    *.jsa) set -- -XX:SharedArchiveFile="$cache_file" "$@" ;;
  esac
  if [ -t 1 ]; then
    set -- -Dpm.outIsTerminal=true "$@"
    [ ! -t 2 ] || set -- -Dpm.terminal=true "$@"
  fi
  # shellcheck disable=SC2086 # Split the options.
  exec "$java" "@$lib/jvm.options" $jvm_options ${PM_JAVA_OPTS-} "$@"
}
