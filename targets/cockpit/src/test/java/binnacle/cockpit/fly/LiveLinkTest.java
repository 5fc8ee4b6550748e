package binnacle.cockpit.fly;

import static org.assertj.core.api.Assertions.assertThat;

import binnacle.instruments.PilotSettings;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** From bytes on a real socket to the pixels on the screen. */
class LiveLinkTest {
    private static final long SECOND_AND_A_FRAME_NANOS = 1_017_000_000;

    private int tenth;

    @Test
    @Timeout(120)
    void cuttingTheLinkFlagsAttitudeWithinASecondAndRestoringItClears() throws Exception {
        try (ServerSocket sender = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                Rig rig = new Rig("tcp:127.0.0.1:" + sender.getLocalPort(), "pfd");
                FrameLoop loop = new FrameLoop(rig.plan, rig, null, new PilotSettings())) {
            assertThat(isFlaggedAt(System.nanoTime(), loop, rig)).isTrue();
            assertThat(loop.controls().status()).isEmpty();

            for (int round = 0; round < 2; round++) {
                int reportsBefore;
                try (Socket link = sender.accept()) {
                    sendUntilSteady(link, loop, rig);
                    reportsBefore = rig.reports.size();
                }
                // The link reports the cut once it has read everything, so no sample is younger than this moment.
                while (rig.reports.size() == reportsBefore) {
                    Thread.sleep(1);
                }
                long deadline = System.nanoTime() + SECOND_AND_A_FRAME_NANOS;
                Thread.sleep(Duration.ofNanos(SECOND_AND_A_FRAME_NANOS));
                assertThat(isFlaggedAt(deadline, loop, rig)).isTrue();
            }
        }
    }

    private void sendUntilSteady(Socket link, FrameLoop loop, Rig rig) throws IOException, InterruptedException {
        for (int clear = 0; clear < 10; ) {
            link.getOutputStream().write(Garmin.line(tenth++, 2, 10).getBytes(StandardCharsets.US_ASCII));
            Thread.sleep(40);
            clear = isFlaggedAt(System.nanoTime(), loop, rig) ? 0 : clear + 1;
        }
    }

    private static boolean isFlaggedAt(long nanos, FrameLoop loop, Rig rig) {
        loop.frame(nanos, false, true);
        return Garmin.attitudeIsFlagged(rig.shown());
    }
}
