#!/usr/bin/env bash
# Boots the arm64 package on Debian's kernel and a Cortex-A53, and holds one run of `fly` against the PC's pictures.
# [utest->req~display-returns~1]
# [utest->req~frames-come-first~1]
# [utest->req~frames-run-in-real-time~1]
set -euo pipefail
here=$(dirname "$(readlink -f "$0")")
# shellcheck source=tests/emulated-board/common.sh
. "$here/common.sh"
# shellcheck source=.mvn/find-jdk.sh
. "$root/.mvn/find-jdk.sh"
cd "$work"

moment=40
watchdog_seconds=15
# Only a failure waits this long.
patience_seconds=${PATIENCE_SECONDS:-600}
# PCI slots.
cirrus_16=04 cirrus_24=05 virtio_gpu=06 keyboard=07

draw_expected_pictures() {
  for page in 1 2; do
    "$root/binnacle" fly --panel "$here/panel.toml" --page $page --size 800x480 --at $moment --out page$page.png >/dev/null
  done
  "$JAVA_HOME/bin/java" -cp "$root/target/launcher/lib/*" "$here/Expected.java" page1.png page2.png
}

make_root() {
  kernel=$("$root/targets/boards/debian-packages" arm64 linux-image-arm64+ busybox-static)
  local modules
  modules=$(echo "$kernel"/usr/lib/modules/*)
  rm -rf guest
  dpkg-deb --extract binnacle_*_arm64.deb guest
  mkdir -p guest/{bin,proc,sys,dev,var/lib/binnacle} "guest/lib/modules/${modules##*/}"
  for module in drm drm_kms_helper drm_shmem_helper virtio_dma_buf virtio-gpu cirrus virtio_input evdev i6300esb; do
    xz -dc "$(find "$modules" -name $module.ko.xz)" >"guest/lib/modules/${modules##*/}/$module.ko"
  done
  cp "$kernel/usr/bin/busybox" guest/bin
  cp "$here/init" guest
  cp "$here/panel.toml" guest/etc/binnacle
  (cd guest && find . | cpio --create --format=newc --owner=0:0 --quiet) >initrd
}

# With -icount the guest's clock follows its instructions, so a slow or busy PC does not look like a stalled board.
boot() {
  rm -f {serial,monitor}.{in,out}
  mkfifo serial.in monitor.in
  touch serial.out monitor.out
  qemu-system-aarch64 -M virt -cpu cortex-a53 -m 1024 -icount shift=0 -nic none -display none -no-reboot \
    -serial pipe:serial -monitor pipe:monitor -action watchdog=pause \
    -device cirrus-vga,romfile=,addr=$cirrus_16 -device cirrus-vga,romfile=,addr=$cirrus_24 \
    -device virtio-gpu-pci,id=screen,addr=$virtio_gpu -device virtio-keyboard-pci,addr=$keyboard \
    -device i6300esb,addr=08 -kernel "$kernel"/boot/vmlinuz-* -initrd initrd \
    -append 'console=ttyAMA0 quiet panic=-1 video=VGA-1:800x480-16 video=VGA-2:800x480-24 video=Virtual-1:800x480-32' &
  qemu=$!
  trap 'kill $qemu 2>/dev/null; wait' EXIT
  exec 3<>serial.in 4<>monitor.in
}

# Repeats a command until it succeeds, for as long as QEMU runs.
eventually() {
  local deadline=$((SECONDS + patience_seconds))
  until "$@"; do
    if ((SECONDS > deadline)) || ! kill -0 $qemu; then return 1; fi
    sleep 0.3
  done
}

commands=0
guest() {
  echo "$((++commands)) $*" >&3
  eventually grep -q "^answer $commands [0-9]*.$" serial.out && grep -q "^answer $commands 0.$" serial.out
}

# Returns once the monitor has carried the command out.
monitor() {
  printf '%s\nprint /d %d\n' "$*" $((++commands)) >&4
  eventually grep -q "^$commands.$" monitor.out
}

logged() {
  grep -qF "$1" serial.out
}

dump_screen() {
  monitor screendump screen.ppm screen
}

screen_is() {
  dump_screen && cmp -s screen.ppm "$1"
}

screen_colours_are() {
  dump_screen && [ "$(tail -c $((800 * 480 * 3)) screen.ppm | od -An -v -tx1 -w3 | sort -u | tr -d ' ' | xargs)" = "$*" ]
}

buffer_is() {
  guest "[ \"\$(head -c $(stat -c %s "$1") /dev/screen | md5sum)\" = '$(md5sum <"$1")' ]"
}

# Takes a line that `threads` in init would print for the flight.
has_thread() {
  guest "threads \$! | grep -qx '$1'"
}

has_tripped() {
  monitor info status && grep -q 'VM status: paused (watchdog)' monitor.out
}

is_running() {
  ! has_tripped
}

draw_expected_pictures
make_root
boot
check "the board boots" eventually logged "answer 0 0"
check "its root is read-only" guest "! touch /file"

# The whole warm-up would keep the emulated CPU busy for minutes. The vector kernels are tested under qemu-user.
guest "export JAVA_TOOL_OPTIONS=-Dbinnacle.warmUpSeconds=4"
guest "as_service fly --panel /etc/binnacle/panel.toml --at $moment --speed 0 --threads 2 &"
check "a missing display is waited for" eventually logged "Waiting for a display: /dev/screen: no such file"
check "missing hardware is a warning" eventually logged "The button on absent:1 does not work"
check "the unit's limits let the compilers be held back" eventually has_thread "C2 CompilerThre:-5:5"
check "a warm-up that runs out of time says so" eventually logged "still allocate after 4 s of warm-up"

guest "plug $cirrus_16; ln -s fb0 /dev/screen"
check "a denied display is reported" eventually logged "/dev/screen: permission denied (EACCES)"
guest "chown 100 /dev/fb0"
check "the buffer is right at 16 bits" eventually buffer_is page1.16

guest "plug $cirrus_24; chown 100 /dev/fb1; ln -sf fb1 /dev/screen; unplug $cirrus_16"
check "the buffer is right at 24 bits, on a driver that replaces the first" eventually buffer_is page1.24

guest "plug $virtio_gpu; chown 100 /dev/fb0; ln -sf fb0 /dev/screen; unplug $cirrus_24"
check "the screen dump equals the PC's picture" eventually screen_is page1.ppm
check "pages are flipped" logged "flipping pages"

guest "echo The console must not show. >/dev/tty1; sleep 1"
check "the console stays hidden" screen_is page1.ppm

monitor system_powerdown
check "a GPIO edge turns the page, through Pi4J" eventually screen_is page2.ppm

guest "plug $keyboard; chown 100 /dev/input/event0; sleep 1"
monitor sendkey f5
check "a keyboard that is plugged in later turns it back" eventually screen_is page1.ppm

guest "sleep $((watchdog_seconds + 2))"
check "a still picture keeps the watchdog fed" is_running
check "the compilers have their share back" has_thread "C2 CompilerThre:-5:0"
check "frames are drawn in real time" eventually has_thread "binnacle-tiles:-5:1"
guest "stall \$!"
check "a stalled frame loop trips the watchdog" eventually has_tripped
check "the stalled picture is crossed out" screen_colours_are 000000 ff0000

monitor cont
guest resume
check "the picture returns with the loop" eventually screen_is page1.ppm
guest "kill \$!; wait; echo The console is back. >/dev/tty1"
check "SIGTERM leaves the console, grey on black" eventually screen_colours_are 000000 aaaaaa
check "a clean stop disarms the watchdog" guest "! dmesg | grep 'did not stop'"

guest "(as_service doctor --seconds 0.1 --kernels scalar)"
check "the doctor finds the GPIO chip" logged "/dev/gpiochip0 (9030000.pl061): 8 lines"
check "the doctor measures on the screen" logged "ms from input to screen"
