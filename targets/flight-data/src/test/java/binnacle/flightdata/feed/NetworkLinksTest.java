package binnacle.flightdata.feed;

import static binnacle.flightdata.Quantity.*;
import static binnacle.flightdata.Reason.*;
import static binnacle.flightdata.testing.Wire.*;
import static org.assertj.core.api.Assertions.*;

import binnacle.flightdata.link.Link;
import binnacle.flightdata.testing.Mavlink;
import binnacle.flightdata.testing.Mavlink.Version;
import binnacle.flightdata.testing.States;
import java.io.IOException;
import java.io.InputStream;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Each network link over a real loopback socket: cut it, and restore it. */
@Timeout(120)
class NetworkLinksTest {
    @Test
    void udpIsCutAndRestored() throws IOException {
        int port = Cockpit.freeUdpPort();
        try (Cockpit cockpit = new Cockpit("udp:127.0.0.1:" + port);
                DatagramSocket stratux = new DatagramSocket(0, Cockpit.LOOPBACK)) {
            assertThat(cockpit.feed.isLive()).isTrue();
            assertThatThrownBy(() -> Bench.open("udp:127.0.0.1:" + port))
                    .hasMessageContaining("cannot listen on port " + port);
            cockpit.awaitPitch(5, Cockpit.sending(stratux, port, levil(0, 50)));
            cockpit.awaitLoss();
            cockpit.awaitPitch(7, Cockpit.sending(stratux, port, levil(0, 70)));
        }
    }

    // [utest->req~listeners~1]
    @Test
    @EnabledOnOs(OS.LINUX)
    void aListenerKeepsToItsAddressAndItsSender() throws IOException {
        int port = Cockpit.freeUdpPort();
        InetAddress second = InetAddress.ofLiteral("127.0.0.2");
        try (Cockpit cockpit = new Cockpit("udp:" + port + ",bind=127.0.0.1,from=127.0.0.2");
                DatagramSocket stranger = new DatagramSocket(0, Cockpit.LOOPBACK);
                // The same port can be had on another address only because the listener has not taken them all.
                DatagramSocket wanted = new DatagramSocket(port, second)) {
            cockpit.awaitPitch(5, () -> {
                Cockpit.sending(wanted, port, levil(0, 50)).run();
                Cockpit.sending(stranger, port, levil(0, -300, 0, 0, 0, 10)).run();
            });
            States.assertState(cockpit.state).is(LOAD_G, NOT_SENT);
        }
    }

    // [utest->req~bounded-intake~1]
    @Test
    void aFloodIsDroppedAndAFrameReadsNoMoreThanOneQueue() throws IOException {
        int port = Cockpit.freeUdpPort();
        byte[] noise = new byte[60_000];
        new Random(1).nextBytes(noise);
        try (Cockpit cockpit = new Cockpit("udp:127.0.0.1:" + port);
                DatagramSocket sender = new DatagramSocket(0, Cockpit.LOOPBACK)) {
            LiveInput input = (LiveInput) cockpit.feed.timeline(0);
            while (input.link.droppedBytes() < 200_000) {
                Cockpit.sending(sender, port, noise).run();
                LockSupport.parkNanos(1_000_000);
            }
            cockpit.feed.sample(cockpit.feed.elapsedNanos(), cockpit.state);
            assertThat(input.intakes()[0].bytes).isBetween(60_000L, (long) Link.INBOX_BYTES);
            cockpit.awaitPitch(5, Cockpit.sending(sender, port, levil(0, 50)));
        }
    }

    @Test
    void anotherDeviceOnTheSameLinkIsDetectedAnew() {
        Bench.hearing(levil(0, 50)).repeat(100, 0.1, garmin(0, 9, 0, 0)).shows().has(PITCH_DEG, 9);
    }

    @Test
    void aSilentAutopilotIsAskedForItsStreamsUnlessTheLinkOnlyReceives() throws IOException {
        int port = Cockpit.freeUdpPort();
        int quietPort = Cockpit.freeUdpPort();
        byte[] heartbeat = Mavlink.frame(Version.ONE, 1, 1, Mavlink.armedPlane());
        try (Cockpit cockpit =
                        new Cockpit(null, "udp:127.0.0.1:" + port, "udp:127.0.0.1:" + quietPort + ",transmit=no");
                DatagramSocket autopilot = new DatagramSocket(0, Cockpit.LOOPBACK)) {
            List<DatagramPacket> requests = new ArrayList<>();
            Cockpit.Step beat = () -> {
                Cockpit.sending(autopilot, port, heartbeat).run();
                Cockpit.sending(autopilot, quietPort, heartbeat).run();
                requests.addAll(received(autopilot));
            };
            cockpit.awaitNotice("this link only receives", beat);
            cockpit.fly(beat, () -> !requests.isEmpty());
            assertThat(requests).allMatch(request -> request.getPort() == port);
            assertThat(Mavlink.parse(requests.getFirst().getData()).getOriginSystemId())
                    .isEqualTo(254);
            cockpit.awaitPitch(5, Cockpit.sending(autopilot, port, Mavlink.frame(Mavlink.attitude(0, 5, 0, 0))));
        }
    }

    // [utest->req~lost-link~1]
    @Test
    void tcpIsRetriedUntilTheServerComesAndAfterItGoes() throws IOException {
        // A port that is bound but not listening refuses connections, and stays ours.
        Socket placeholder = new Socket();
        placeholder.bind(new InetSocketAddress(Cockpit.LOOPBACK, 0));
        int port = placeholder.getLocalPort();
        try (Cockpit cockpit = new Cockpit("tcp:127.0.0.1:" + port)) {
            cockpit.awaitNotice("trying again", () -> {});
            States.assertState(cockpit.state).is(PITCH_DEG, NO_LINK);
            placeholder.close();
            try (ServerSocket server = new ServerSocket(port, 1, Cockpit.LOOPBACK)) {
                try (Socket peer = server.accept()) {
                    cockpit.awaitPitch(
                            5, () -> peer.getOutputStream().write(Mavlink.frame(Mavlink.attitude(0, 5, 0, 0))));
                }
                cockpit.awaitLoss();
                try (Socket peer = server.accept()) {
                    cockpit.awaitPitch(
                            7, () -> peer.getOutputStream().write(Mavlink.frame(Mavlink.attitude(0, 7, 0, 0))));
                }
            }
        }
    }

    @Test
    void aFixGatewayIsSubscribedToAgainAfterAReconnect() throws IOException {
        try (ServerSocket server = new ServerSocket(0, 1, Cockpit.LOOPBACK);
                Cockpit cockpit = new Cockpit("tcp:127.0.0.1:" + server.getLocalPort() + ",format=fix")) {
            for (int pitch : new int[] {5, 7}) {
                try (Socket peer = server.accept()) {
                    StringBuilder asked = new StringBuilder();
                    InputStream in = peer.getInputStream();
                    cockpit.fly(
                            () -> asked.append(new String(in.readNBytes(in.available()), StandardCharsets.US_ASCII)),
                            () -> asked.indexOf("@sPITCH\n") >= 0 && asked.indexOf("@rBARO\n") >= 0);
                    cockpit.awaitPitch(
                            pitch,
                            () -> peer.getOutputStream().write(ascii("PITCH;" + pitch + ";00000\nROLL;0;00000\n")));
                }
                cockpit.awaitLoss();
            }
        }
    }

    @Test
    void xPlaneIsAskedAgainAfterARestartAndToldToStop() throws IOException {
        try (DatagramSocket socket = new DatagramSocket(0, Cockpit.LOOPBACK)) {
            Simulator simulator = new Simulator(socket);
            try (Cockpit cockpit = new Cockpit("xplane:127.0.0.1:" + socket.getLocalPort())) {
                cockpit.awaitPitch(5, simulator);
                cockpit.fly(
                        simulator, () -> cockpit.state.isUsable(EGT_1_C) && cockpit.state.isUsable(OIL_TEMPERATURE_C));
                States.assertState(cockpit.state)
                        .has(OIL_TEMPERATURE_C, 100)
                        .has(EGT_1_C, 700)
                        .has(GPS_ALTITUDE_FT, 1000)
                        .has(COURSE_DEVIATION, 0.5)
                        .is(GLIDESLOPE_DEVIATION, NOT_SENT)
                        .has(INDICATED_AIRSPEED_KT, 0);
                simulator.subscriptions.clear();
                cockpit.awaitLoss();
                cockpit.awaitPitch(5, simulator);
            }
            while (!simulator.subscriptions.isEmpty()) {
                simulator.run();
            }
        }
    }

    @Test
    void anInspectionOfASilentLinkSaysSo() throws IOException {
        String report = Inspection.of(Source.parse("udp:127.0.0.1:" + Cockpit.freeUdpPort()), 0.1)
                .text();
        assertThat(report).contains("Format:   unknown", "Nothing arrives.");
    }

    private static List<DatagramPacket> received(DatagramSocket socket) throws IOException {
        List<DatagramPacket> packets = new ArrayList<>();
        socket.setSoTimeout(1);
        try {
            while (true) {
                DatagramPacket packet = new DatagramPacket(new byte[512], 512);
                socket.receive(packet);
                packets.add(packet);
            }
        } catch (SocketTimeoutException e) {
            return packets;
        }
    }

    /** Answers RREF requests as X-Plane does; a dataref that it has no value for is 0. */
    private static final class Simulator implements Cockpit.Step {
        private static final Map<String, Float> VALUES = Map.of(
                "pitch_AHARS_deg_pilot", 5f,
                "airspeed_kts_pilot", -3f,
                "elevation", 304.8f,
                "oil_temperature_deg_C[0]", 212f,
                "EGT_deg_C[0]", 700f,
                "acf_EGT_is_C", 1f,
                "hsi_hdef_dots_pilot", 1f,
                "hsi_display_horizontal_pilot", 1f);

        final Map<Integer, String> subscriptions = new HashMap<>();
        private final DatagramSocket socket;
        private int clientPort;

        Simulator(DatagramSocket socket) {
            this.socket = socket;
        }

        @Override
        public void run() throws IOException {
            for (DatagramPacket packet : received(socket)) {
                assertThat(packet.getLength()).isEqualTo(413);
                assertThat(packet.getData()).startsWith(ascii("RREF\0"));
                ByteBuffer request = ByteBuffer.wrap(packet.getData()).order(ByteOrder.LITTLE_ENDIAN);
                String name = new String(packet.getData(), 13, 400, StandardCharsets.US_ASCII).replaceAll(".*/|\0", "");
                subscriptions.compute(request.getInt(9), (index, old) -> request.getInt(5) == 0 ? null : name);
                clientPort = packet.getPort();
            }
            if (!subscriptions.isEmpty()) {
                byte[] reply = new byte[5 + 8 * subscriptions.size()];
                ByteBuffer pairs =
                        ByteBuffer.wrap(reply).order(ByteOrder.LITTLE_ENDIAN).put(ascii("RREF,"));
                subscriptions.forEach((index, name) -> pairs.putInt(index).putFloat(VALUES.getOrDefault(name, 0f)));
                Cockpit.sending(socket, clientPort, reply).run();
            }
        }
    }
}
