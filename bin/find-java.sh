# shellcheck shell=sh
# Shared by the launcher, CI and the benchmark: the default Java may be too old, with a newer one
# installed beside it.

# Sets java, java_version and quiet (options that silence the JVM's warnings about our libraries)
# from the first Java 21 or later in JAVA_HOME, on the PATH or in the usual places.
find_java() {
  for java in "${JAVA_HOME:+$JAVA_HOME/bin/java}" "$(command -v java || :)" \
    /usr/lib/jvm/*/bin/java /usr/lib64/jvm/*/bin/java /usr/java/*/bin/java /opt/java/*/bin/java \
    /Library/Java/JavaVirtualMachines/*/Contents/Home/bin/java \
    /opt/homebrew/opt/openjdk*/bin/java /usr/local/opt/openjdk*/bin/java \
    "${HOME-}"/.sdkman/candidates/java/*/bin/java "${HOME-}"/.jdks/*/bin/java; do
    [ -x "$java" ] || continue
    java=$(readlink -f "$java" 2>/dev/null || printf '%s' "$java")
    java_version=$(version_of "$java")
    major=${java_version%%[!0-9]*}
    [ "${major:-0}" -ge 21 ] || continue
    quiet=--enable-native-access=ALL-UNNAMED
    if [ "$major" -ge 23 ]; then
      quiet="$quiet --sun-misc-unsafe-memory-access=allow"
    fi
    return 0
  done
  return 1
}

# Reading the release file is quicker than asking, but a version manager's shim has none.
version_of() {
  if [ -f "${1%/bin/java}/release" ]; then
    sed -n 's/^JAVA_VERSION="\(.*\)".*/\1/p' "${1%/bin/java}/release"
  else
    "$1" -version 2>&1 | sed -n 's/.* version "\([^"]*\)".*/\1/p'
  fi
}

# Runs Maven on the Java that was found. If that one has no compiler, the pom looks for another.
maven() (
  if [ -f "${java%/bin/java}/release" ] && [ -x "${java}c" ]; then
    export JAVA_HOME="${java%/bin/java}" MAVEN_OPTS="$quiet ${MAVEN_OPTS-}"
  fi
  # Without this, Debian's Maven ends by writing colour codes even into a pipe.
  export MAVEN_OPTS="-Djansi.noreset=true ${MAVEN_OPTS-}"
  exec mvn --batch-mode --no-transfer-progress "$@"
)
