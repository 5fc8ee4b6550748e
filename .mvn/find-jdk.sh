# shellcheck shell=sh
# Sourced by ./build and ./binnacle: exports JAVA_HOME as a JDK 25, or says how to get one and exits.

is_jdk_25() {
  [ -x "$1/bin/javac" ] && [ -r "$1/release" ] || return 1
  while IFS= read -r line; do
    case $line in 'JAVA_VERSION="25"'* | 'JAVA_VERSION="25.'* | 'JAVA_VERSION="25-'*) return 0 ;; esac
  done <"$1/release"
  return 1
}

find_jdk_25() {
  for home in "${JAVA_HOME:-}" /usr/lib/jvm/* /usr/java/* /opt/java/* /opt/*jdk* "${HOME:-}"/.sdkman/candidates/java/* \
    "${HOME:-}"/.jdks/* /Library/Java/JavaVirtualMachines/*/Contents/Home; do
    is_jdk_25 "$home" && return 0
  done
  javac=$(command -v javac) && home=$(dirname "$(dirname "$(readlink -f "$javac")")") && is_jdk_25 "$home"
}

if ! find_jdk_25; then
  echo "Binnacle needs a JDK 25 and found none. Install one (Debian 13, Ubuntu: apt install openjdk-25-jdk-headless;" \
    "elsewhere: https://adoptium.net), or set JAVA_HOME to yours." >&2
  exit 2
fi
export JAVA_HOME="$home"
