package binnacle.tests.faults;

import binnacle.flightdata.testing.Wire;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;

/** An EFIS on a loopback port. It rocks its wings, and no two of its lines are alike. */
final class Sensor implements AutoCloseable {
    private static final InetAddress LOOPBACK = InetAddress.ofLiteral("127.0.0.1");
    private static final double INTERVAL_SECONDS = 0.05;

    final List<String> sent = new CopyOnWriteArrayList<>();
    final int port;
    volatile boolean silent;
    volatile double clockStepSeconds;

    private final DatagramSocket socket = new DatagramSocket(0, LOOPBACK);

    Sensor() throws IOException {
        try (DatagramSocket free = new DatagramSocket(0, LOOPBACK)) {
            port = free.getLocalPort();
        }
        Thread.ofPlatform().daemon().start(this::keepSending);
    }

    void send(byte[] datagram) {
        try {
            socket.send(new DatagramPacket(datagram, datagram.length, LOOPBACK, port));
        } catch (IOException e) {
            if (!socket.isClosed()) {
                throw new UncheckedIOException(e);
            }
        }
    }

    @Override
    public void close() {
        socket.close();
    }

    private void keepSending() {
        while (!socket.isClosed()) {
            if (!silent) {
                int count = sent.size();
                byte[] line = Wire.garmin(43_200 + clockStepSeconds + count * INTERVAL_SECONDS, 2, count % 40 - 20, 90);
                send(line);
                sent.add(new String(line, StandardCharsets.US_ASCII));
            }
            LockSupport.parkNanos((long) (INTERVAL_SECONDS * 1e9));
        }
    }
}
