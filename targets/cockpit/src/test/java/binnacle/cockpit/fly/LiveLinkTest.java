package binnacle.cockpit.fly;

import static binnacle.cockpit.Run.binnacle;
import static org.assertj.core.api.Assertions.assertThat;

import binnacle.cockpit.Run;
import binnacle.instruments.PilotSettings;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** From bytes on a real socket to the pixels on the screen. */
class LiveLinkTest {
    private static final long SECOND_AND_A_FRAME_NANOS = 1_017_000_000;

    private int tenth;

    // [utest->req~lost-link~1]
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

    @Test
    @Timeout(120)
    void aLoggedFlightReplays(@TempDir Path folder) throws Exception {
        Path log = folder.resolve("today.log");
        Path picture = folder.resolve("picture.png");
        try (ServerSocket sender = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            String source = "tcp:127.0.0.1:" + sender.getLocalPort();
            Future<Run> flight = CompletableFuture.supplyAsync(
                    () -> binnacle("fly", source, "--log", log, "--at", 2, "--out", picture));
            try (Socket link = sender.accept()) {
                while (!flight.isDone()) {
                    send(link);
                }
            } catch (SocketException e) {
                assertThat(e).hasMessageMatching("(?i).*(broken pipe|reset).*");
            }
            flight.get().assertSucceeded();
        }

        assertThat(binnacle("inspect", log, "--json").assertSucceeded().out()).containsPattern("\"roll_deg\": ?\\[10");
        binnacle("fly", log, "--out", picture).assertSucceeded();
        binnacle("fly", log, "--log", folder.resolve("again.log"), "--out", picture)
                .assertRefused("not live");
    }

    private void send(Socket link) throws IOException, InterruptedException {
        link.getOutputStream().write(Garmin.line(tenth++, 2, 10).getBytes(StandardCharsets.US_ASCII));
        Thread.sleep(40);
    }

    private void sendUntilSteady(Socket link, FrameLoop loop, Rig rig) throws IOException, InterruptedException {
        for (int clear = 0; clear < 10; ) {
            send(link);
            clear = isFlaggedAt(System.nanoTime(), loop, rig) ? 0 : clear + 1;
        }
    }

    private static boolean isFlaggedAt(long nanos, FrameLoop loop, Rig rig) {
        loop.frame(nanos, false, true);
        return Garmin.attitudeIsFlagged(rig.shown());
    }
}
