package binnacle.flightdata.feed;

import static binnacle.flightdata.Quantity.*;
import static binnacle.flightdata.testing.Wire.*;
import static org.assertj.core.api.Assertions.*;

import binnacle.flightdata.Reason;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A serial port, played by a pseudo-terminal, and standard input. */
@Timeout(120)
class LocalLinksTest {
    @TempDir
    Path folder;

    // [utest->req~lost-link~1]
    @Test
    @EnabledOnOs(OS.LINUX)
    void aSerialPortIsPluggedInPulledOutAndPluggedInAgain() throws IOException {
        Path device = folder.resolve("ttyUSB0");
        try (Cockpit cockpit = new Cockpit("serial:" + device + ":115200")) {
            cockpit.awaitNotice("no such device; trying again", () -> {});
            for (int pitch : new int[] {5, 7}) {
                try (Terminal terminal = new Terminal()) {
                    Files.createSymbolicLink(device, terminal.device());
                    cockpit.awaitPitch(pitch, () -> terminal.write(garmin(0, pitch, 0, 0)));
                    Files.delete(device);
                }
                cockpit.awaitLoss();
            }
        }
    }

    @Test
    void aRecordingPouredIntoStandardInputIsPacedLikeAFile() throws IOException {
        withStandardInput(new ByteArrayInputStream(garminLog(0, 5000)), () -> {
            try (Feed feed = Bench.open("-")) {
                assertThat(feed.isLive()).isFalse();
                Bench.at(feed, 490).has(PITCH_DEG, 9.9);
                Bench.at(feed, 1).has(PITCH_DEG, 0.9);
            }
        });
    }

    @Test
    void aTrickleOnStandardInputIsLive() throws IOException {
        Pipe pipe = Pipe.open();
        pipe.sink().write(ByteBuffer.wrap(garminLog(0, 5)));
        withStandardInput(Channels.newInputStream(pipe.source()), () -> {
            try (Cockpit cockpit = new Cockpit("-");
                    OutputStream device = Channels.newOutputStream(pipe.sink())) {
                assertThat(cockpit.feed.isLive()).isTrue();
                cockpit.fly(() -> {}, () -> cockpit.state.reason(PITCH_DEG) != Reason.NO_LINK);
                cockpit.awaitPitch(5, () -> device.write(garmin(0, 5, 0, 0)));
                cockpit.awaitLoss();
                cockpit.awaitPitch(7, () -> device.write(garmin(0, 7, 0, 0)));
            }
        });
    }

    @Test
    void endlessRubbishOnStandardInputIsRefusedEarly() throws IOException {
        ByteArrayInputStream rubbish = new ByteArrayInputStream(new byte[20 << 20]);
        withStandardInput(
                rubbish,
                () -> assertThatThrownBy(() -> Bench.open("-"))
                        .hasMessageStartingWith("-: it is not in a known format"));
        assertThat(rubbish.available()).isGreaterThan(16 << 20);
    }

    private static void withStandardInput(InputStream in, Cockpit.Step test) throws IOException {
        InputStream original = System.in;
        System.setIn(in);
        try {
            test.run();
        } finally {
            System.setIn(original);
        }
    }

    /** The master side of a pseudo-terminal. */
    @SuppressWarnings("restricted") // Java has no other way to make one.
    private static final class Terminal implements AutoCloseable {
        private static final int READ_WRITE_NOT_CONTROLLING = 0x102;

        private final int master = call("posix_openpt", READ_WRITE_NOT_CONTROLLING);

        Path device() {
            assertThat(call("unlockpt", master)).isZero();
            try (Arena arena = Arena.ofConfined()) {
                MemorySegment name = arena.allocate(64);
                assertThat(call("ptsname_r", master, name, name.byteSize())).isZero();
                return Path.of(name.getString(0));
            }
        }

        void write(byte[] bytes) {
            try (Arena arena = Arena.ofConfined()) {
                MemorySegment data = arena.allocateFrom(ValueLayout.JAVA_BYTE, bytes);
                assertThat(call("write", master, data, data.byteSize())).isEqualTo(bytes.length);
            }
        }

        @Override
        public void close() {
            assertThat(call("close", master)).isZero();
        }

        private static int call(String function, Object... arguments) {
            MemoryLayout[] layouts = Arrays.stream(arguments)
                    .map(argument -> argument instanceof Integer
                            ? ValueLayout.JAVA_INT
                            : argument instanceof Long ? ValueLayout.JAVA_LONG : ValueLayout.ADDRESS)
                    .toArray(MemoryLayout[]::new);
            Linker linker = Linker.nativeLinker();
            try {
                return (int) linker.downcallHandle(
                                linker.defaultLookup().findOrThrow(function),
                                FunctionDescriptor.of(ValueLayout.JAVA_INT, layouts))
                        .invokeWithArguments(arguments);
            } catch (Throwable e) {
                throw new IllegalStateException(function, e);
            }
        }
    }
}
