package dev.pmtool.cli.esp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.cli.Workspace;
import java.nio.file.Path;
import java.util.List;

/**
 * An esptool, or by its name a "Python" that has only that, whose device is the file {@link
 * TestFlash#FILE}. It fails on any command line that pm should not give to its version, and records
 * the others.
 */
final class StandInEsptool {
  private static final String SCRIPT =
      """
      #!/bin/sh
      PATH=/usr/bin:/bin
      root='@ROOT@' major=@MAJOR@
      flash=$root/flash.bin
      fail() { echo "A fatal error occurred: $1" >&2; exit 2; }
      decimal() { case $1 in '' | *[!0-9]*) fail "not decimal: $1" ;; esac; }
      operand() { case $1 in '' | -* | @*) fail "not a file: $1" ;; esac; }

      case ${0##*/} in python*)
        [ "$1 $2" = '-m esptool' ] || fail 'not esptool'
        shift 2
      esac
      (IFS='|' && printf '%s\\n' "$*" >>"$root/calls")
      if [ "$*" = version ]; then
        [ $major = 4 ] && printf 'esptool.py v4.8.1\\n4.8.1\\n' || printf 'esptool v5.0.2\\n5.0.2\\n'
        exit 0
      fi
      while :; do
        case $1 in
          --no-stub) shift ;;
          --port | --chip | --before) shift 2 ;;
          --baud) decimal "$2" && shift 2 ;;
          *) break ;;
        esac
      done
      case $major$1 in 4*-* | 5*_*) fail "wrong spelling: $1" ;; esac
      case "$major $*" in
        5*--verify*) fail "No such option '--verify'." ;;
        4*--help) printf 'usage: esptool write_flash [--verify]\\n  [--no-progress]\\n' && exit 0 ;;
        5*--help) exit 0 ;;
      esac
      [ ! -e "$root/break-${1%%[-_]*}" ] || fail 'the chip stopped responding'
      echo Connecting...
      decimal "$2"
      case $1 in
        read[-_]flash)
          decimal "$3" && operand "$4"
          tail -c "+$(($2 + 1))" "$flash" | head -c "$3" >"$4" ;;
        erase[-_]region)
          decimal "$3"
          [ $(($2 % 4096 + $3 % 4096)) = 0 ] || fail 'not whole sectors'
          head -c "$3" /dev/zero | LC_ALL=C tr '\\000' '\\377' |
            dd of="$flash" bs=4096 seek=$(($2 / 4096)) conv=notrunc 2>/dev/null ;;
        write[-_]flash)
          operand "$3"
          dd if="$3" of="$flash" bs=4096 seek=$(($2 / 4096)) conv=notrunc 2>/dev/null ;;
        *) fail "no such command: $1" ;;
      esac
      """;

  private final Workspace workspace;
  private final String name;

  /** Installs esptool of a major version under a path in the workspace. */
  StandInEsptool(Workspace workspace, String name, int major) {
    this.workspace = workspace;
    this.name = name;
    workspace
        .write("calls", "")
        .write(
            name,
            SCRIPT.replace("@ROOT@", workspace.path("").toString()).replace("@MAJOR@", "" + major));
    assertThat(python().toFile().setExecutable(true)).isTrue();
  }

  Path python() {
    return workspace.path(name);
  }

  /** Makes the commands that start with a verb, such as {@code erase}, fail. */
  void breakOn(String verb) {
    workspace.write("break-" + verb, "");
  }

  /** Returns each command line so far, with {@code |} between its words. */
  List<String> calls() {
    return workspace.read("calls").lines().toList();
  }
}
