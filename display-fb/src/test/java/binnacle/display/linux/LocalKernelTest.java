package binnacle.display.linux;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import binnacle.display.Allocation;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The real system calls, on ordinary files. */
@EnabledOnOs(OS.LINUX)
class LocalKernelTest {
    private static final int FIONREAD = 0x541B;

    private final MemorySegment bytes = Arena.ofAuto().allocate(4, 4);

    @TempDir
    Path folder;

    @Test
    void ioctlAndMmapReachTheKernel() throws IOException {
        Path path = Files.writeString(folder.resolve("device"), "0123456789");
        try (DeviceFile file = Kernel.local().open(path.toString(), Kernel.Access.READ_WRITE)) {
            assertThat(file.control(FIONREAD, bytes)).isZero();
            assertThat(bytes.get(JAVA_INT, 0)).isEqualTo(10);
            assertThat(file.control(0x4600, bytes)).isEqualTo(-Errno.ENOTTY);
            file.map(10).set(JAVA_BYTE, 3, (byte) 'x');
        }
        assertThat(path).hasContent("012x456789");
        try (DeviceFile readOnly = Kernel.local().open(path.toString(), Kernel.Access.READ)) {
            assertThat(readOnly.map(10)).isNull();
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void readsAndWritesWithoutAllocating(boolean linker) throws IOException {
        MemorySegment text = Arena.ofAuto().allocate(4);
        Path path = Files.writeString(folder.resolve("device"), "0123456789");
        try (DeviceFile file = new LocalKernel(linker).open(path.toString(), Kernel.Access.READ_WRITE)) {
            assertThat(file.read(text, 1000)).isEqualTo(4);
            assertThat(Allocation.bytesOnceWarm(() -> {
                        file.writeAt(text, 3, 6);
                        file.control(FIONREAD, bytes);
                    }))
                    .isZero();
            file.sync();
        }
        assertThat(path).hasContent("0123450129");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aMissingDeviceIsNamedAndNotCreated(boolean linker) {
        Path path = folder.resolve("fb0");
        assertThatThrownBy(() -> new LocalKernel(linker).open(path.toString(), Kernel.Access.READ_WRITE))
                .hasMessage(path + ": no such file (ENOENT)");
        assertThat(path).doesNotExist();
    }

    @Test
    void aDeniedDeviceNamesTheGroupToJoin() {
        assertThat(new DeviceException("/dev/fb0", Errno.EACCES, Groups.advice("video", "pi")))
                .hasMessage("/dev/fb0: permission denied (EACCES); join the group video (sudo usermod -aG video pi)"
                        + " and log in again");
    }
}
