# shellcheck shell=sh
# run_main MODULE CLASS [ARGUMENT...] builds a module's tests, and runs one of their classes. It needs $root.
run_main() {
  # shellcheck source=.mvn/find-jdk.sh
  . "${root:?}/.mvn/find-jdk.sh"
  built=$root/$1/target/quick
  "$root/build" --batch-mode --quiet -Dquick --projects "$1" --also-make test-compile \
    dependency:build-classpath -Dmdep.outputFile=target/quick/classpath >&2
  shift
  exec "$JAVA_HOME/bin/java" --add-modules jdk.incubator.vector --enable-native-access=ALL-UNNAMED \
    --sun-misc-unsafe-memory-access=allow -Dbinnacle.root="$root" \
    -cp "$built/test-classes:$built/classes:$(cat "$built/classpath")" "$@"
}
