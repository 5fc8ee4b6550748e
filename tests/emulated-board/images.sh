#!/usr/bin/env bash
# Checks what the images hold, and under qemu-user that they draw the PC's bits.
# [utest->req~same-bits-on-arm~1]
set -euo pipefail
here=$(dirname "$(readlink -f "$0")")
# shellcheck source=tests/emulated-board/common.sh
. "$here/common.sh"
cd "$work"
unset QEMU_CPU

unpack() {
  rm -rf "$1"
  mkdir "$1"
  tar --extract --strip-components=1 --directory "$1" --file binnacle-*-"$1".tar.gz
}

is_lean() {
  [ "$(stat --format=%s binnacle-*-"$1".tar.gz)" -le 40000000 ] && ! grep -q java.desktop "$1/runtime/release"
}

panel_files_are_valid() {
  for file in arm64/share/panel.toml arm64/share/profiles/*.toml; do
    "$root/binnacle" check "$file" >/dev/null 2>>images.log || return 1
  done
}

unit_is_valid() {
  rm -rf package
  dpkg-deb --extract binnacle_*_arm64.deb package
  # With the package not installed here, its command is elsewhere.
  sed -i "s,/opt/binnacle/bin/,$work/package&," package/usr/lib/systemd/system/binnacle.service
  # An unknown key is only a warning.
  systemd-analyze verify package/usr/lib/systemd/system/binnacle.service >unit.log 2>&1 && ! grep binnacle unit.log
}

# draws_the_same TARGET TRACE OPTION...
draws_the_same() {
  "$1/bin/binnacle" hash "${@:2}" 2>>images.log | cmp - "$(basename "$2").hashes"
}

passes_the_self_test() {
  "$1/bin/binnacle" selftest --quick >>images.log 2>&1
}

starts_from_its_archive() {
  "$1/bin/archive-classes" 2>>images.log &&
    JAVA_TOOL_OPTIONS=-Xlog:class+load:file=classes.log "$1/bin/binnacle" check "$1/share/panel.toml" >>images.log 2>&1 &&
    grep -q 'picocli.CommandLine source: shared objects file' classes.log
}

survives_a_damaged_archive() {
  chmod u+w "$1/archived/classes.jsa"
  dd if=/dev/zero of="$1/archived/classes.jsa" bs=1M seek=1 count=8 conv=notrunc status=none &&
    draws_the_same "$1" "$here/scene.trace" --kernels scalar
}

vectors_allocate_nothing() {
  JAVA_TOOL_OPTIONS=-Dbinnacle.warmUpSeconds=1200 arm64/bin/binnacle bench "$here/scene.trace" --threads 1 --seconds 1 --json \
    >bench.json 2>>images.log
  grep -qE '"kernels": *"vector' bench.json && grep -qE '"allocated_bytes_per_frame": *0(\.0*)?[,}]' bench.json
}

"$root/binnacle" fly --size 320x240 --at 40 --seconds 0.1 --record panel.trace >/dev/null 2>>images.log
for trace in "$here/scene.trace" panel.trace; do
  "$root/binnacle" hash "$trace" >"$(basename "$trace").hashes" 2>>images.log
done

unpack arm64
check "the arm64 image is within 40 MB, and has no java.desktop" is_lean arm64
check "the panel file and the profiles have no mistake" panel_files_are_valid
check "systemd accepts the unit" unit_is_valid
check "arm64 archives its classes, and starts from them" starts_from_its_archive arm64
check "arm64 passes the short self-test" passes_the_self_test arm64
for kernels in scalar vector; do
  check "arm64 draws a scene like the PC, on $kernels kernels" draws_the_same arm64 "$here/scene.trace" --kernels $kernels
done
check "arm64 draws a panel like the PC, on two threads" draws_the_same arm64 panel.trace --kernels scalar --threads 2
check "arm64's warmed vector kernels allocate nothing" vectors_allocate_nothing
check "arm64 draws the same with a damaged archive" survives_a_damaged_archive arm64

"$root/targets/boards/build-image" armhf --out "$work" >/dev/null 2>>images.log
unpack armhf
check "armhf draws a scene like the PC" draws_the_same armhf "$here/scene.trace"
