# shellcheck shell=sh disable=SC2154
# How Java is started. The launchers of a checkout and of the archive read this after setting root,
# and set cli_jar, server_jar and class_archive before they call a function that needs them.

java=${JAVA_HOME:+$JAVA_HOME/bin/}java

fail() {
  echo "grader: $*" >&2
  exit 2
}

command -v "$java" >/dev/null || fail "Java is needed; install JDK 17 or newer"

# Under an ASCII locale Java could not even name a file with an accent in it.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-}}} in
  *[Uu][Tt][Ff]*8*) ;;
  *) export LC_ALL=C.UTF-8 ;;
esac

is_server_command() {
  case ${1:-} in serve | demo | backup | restore) ;; *) return 1 ;; esac
}

# An archive of the classes that grading loads halves the start-up time. It is made from a list, as
# one made at exit leaves out picocli, whose class files are too old. Java passes over an empty one,
# which records that none can be made here.
archive_classes() {
  {
    "$java" -XX:DumpLoadedClassList="$class_archive.$$.list" -XX:+UseSerialGC -jar "$cli_jar" \
      grade "$root/exercises/expressions.yaml" "$root/exercises/samples/expressions" || true
    "$java" -Xshare:dump -XX:SharedClassListFile="$class_archive.$$.list" \
      -XX:SharedArchiveFile="$class_archive.$$" -cp "$cli_jar" || rm -f "$class_archive.$$"
  } >/dev/null 2>&1 </dev/null
  rm -f "$class_archive.$$.list"
  [ -f "$class_archive.$$" ] || : >"$class_archive.$$"
  mv -f "$class_archive.$$" "$class_archive"
}

start_server() {
  # shellcheck disable=SC2086 # The options are meant to be split.
  exec "$java" -XX:+ExitOnOutOfMemoryError -Dgrader.sample-course="$root/exercises" -Dgrader.cli-jar="$cli_jar" \
    ${GRADER_JAVA_OPTS:-} -jar "$server_jar" "$@"
}

start_cli() {
  screens=none
  if [ -t 1 ]; then screens=out; fi
  if [ -t 2 ]; then screens=$screens,err; fi
  # shellcheck disable=SC2086 # The options are meant to be split.
  exec "$java" -XX:SharedArchiveFile="$class_archive" -Xshare:auto -Xlog:disable -XX:TieredStopAtLevel=1 \
    -XX:+UseSerialGC -XX:-UsePerfData -Dgrader.terminal="$screens" ${GRADER_JAVA_OPTS:-} -jar "$cli_jar" "$@"
}
