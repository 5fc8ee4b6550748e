package binnacle.cockpit.fly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

// [utest->req~watchdog~1]
@Timeout(60)
class SessionTest {
    @TempDir
    Path folder;

    private RandomAccessFile watchdog;

    /** A named pipe stands in for the watchdog: each feed is one byte, and a V disarms it. */
    @BeforeEach
    void makeWatchdog() throws Exception {
        String pipe = folder.resolve("watchdog").toString();
        assertThat(new ProcessBuilder("mkfifo", pipe).start().waitFor()).isZero();
        watchdog = new RandomAccessFile(pipe, "rw");
    }

    @AfterEach
    void closeWatchdog() throws IOException {
        watchdog.close();
    }

    private String fed() throws IOException {
        watchdog.write('\n');
        return watchdog.readLine();
    }

    private Rig rig() throws IOException {
        Rig rig = new Rig("demo", "pfd");
        rig.plan.screen().settingsFile = folder.resolve("settings");
        rig.plan.screen().watchdog = folder.resolve("watchdog").toString();
        rig.plan.time().seconds = 0.3;
        return rig;
    }

    @Test
    void aCleanEndDisarmsTheWatchdog() throws IOException {
        try (Rig rig = rig()) {
            Session.run(rig.plan, rig, new StopSignal());

            assertThat(rig.presented).isBetween(1, 21);
            assertThat(fed()).matches("[^V]+V");
        }
    }

    @Test
    void aFatalErrorLeavesItArmed() throws IOException {
        try (Rig rig = rig()) {
            rig.plan.time().seconds = null;
            rig.failAtFrame = 2;

            assertThatThrownBy(() -> Session.run(rig.plan, rig, new StopSignal()))
                    .hasMessage("broken screen");

            assertThat(fed()).matches("[^V]+");
        }
    }
}
