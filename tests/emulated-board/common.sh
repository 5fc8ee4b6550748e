# shellcheck shell=bash
# Sourced by the scripts beside it.

root=$(dirname "$(dirname "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")")")
work=$root/target/emulated-board
unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS

# check DESCRIPTION COMMAND...: ends the script unless the command succeeds.
check() {
  if "${@:2}"; then
    echo "ok      $1 (${SECONDS} s)" | tee -a "$work/results"
  else
    echo "FAILED  $1 (${SECONDS} s); see $work" | tee -a "$work/results"
    exit 1
  fi
}
