# shellcheck shell=sh
# Sourced by the image's commands, which lie in its bin folder.
target=@TARGET@
home=$(readlink -f "$0")
home=${home%/bin/*}
archived=$home/archived

# Becomes the image's JVM, with the program on its class path.
java() {
  set -- "@$home/lib/jvm.options" -cp "$archived/*:$home/lib/*" "$@"
  if [ -e "$home/runtime/bin/loader" ]; then
    # The JVM's helper for starting processes would be run on the system's older C library.
    set -- "$home/runtime/bin/loader" --library-path "$home/runtime/system" \
      "$home/runtime/bin/java" -Djdk.lang.Process.launchMechanism=FORK "$@"
  else
    set -- "$home/runtime/bin/java" "$@"
  fi

  machine=$(uname -m)
  case $target:$machine in
    arm64:aarch64 | armhf:arm* | armhf:aarch64 | x64:x86_64) exec "$@" ;;
    arm64:x86_64) set -- qemu-aarch64-static -cpu "${QEMU_CPU:-cortex-a53}" "$@" ;;
    armhf:x86_64) set -- qemu-arm-static -cpu "${QEMU_CPU:-cortex-a7}" "$@" ;;
    *) set -- "" ;;
  esac
  command -v "$1" >/dev/null || {
    echo "binnacle: this image is for $target, and this machine is $machine.${1:+ To emulate it, install qemu-user-static.}" >&2
    exit 2
  }
  exec "$@"
}
