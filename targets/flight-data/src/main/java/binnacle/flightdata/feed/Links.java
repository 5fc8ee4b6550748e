package binnacle.flightdata.feed;

import binnacle.flightdata.link.Connection;
import binnacle.flightdata.link.Link;
import binnacle.flightdata.link.PipeConnection;
import binnacle.flightdata.link.SerialConnection;
import binnacle.flightdata.link.TcpConnection;
import binnacle.flightdata.link.UdpConnection;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.function.Consumer;

/** Starts the link that a source names. Apart from {@link Feed}, so that a replay loads none of these classes. */
final class Links {
    private Links() {}

    /** A pipe that is {@code logged} is live, whatever comes through it. */
    static Timeline open(Source source, long originNanoTime, boolean logged, Consumer<String> notices)
            throws SourceException {
        Connection connection = connection(source);
        Link link = new Link(source.name(), connection, notices);
        link.start();
        if (connection instanceof PipeConnection && !logged) {
            try {
                Timeline recording = PipeSpool.recordingIn(link, source);
                if (recording != null) {
                    link.close();
                    return recording;
                }
            } catch (SourceException e) {
                link.close();
                throw e;
            }
        }
        return new LiveInput(source, link, originNanoTime, notices);
    }

    private static Connection connection(Source source) throws SourceException {
        Address address = source.address();
        return switch (address.kind()) {
            case UDP -> listener(source);
            case TCP -> new TcpConnection(address.place(), address.number());
            case XPLANE -> UdpConnection.asking(address.place(), address.number());
            case SERIAL -> new SerialConnection(address.place(), address.number());
            case FILE -> new PipeConnection(address.path());
            case STDIN -> new PipeConnection(null);
            case DEMO -> throw new IllegalArgumentException("the demo has no link");
        };
    }

    private static Connection listener(Source source) throws SourceException {
        InetAddress bind = source.options().address("bind");
        int port = source.address().number();
        Connection connection = UdpConnection.listening(
                new InetSocketAddress(bind, port), source.options().address("from"));
        try {
            connection.open();
        } catch (IOException e) {
            // The address of a network that is not up yet may still come; a port that is taken is a mistake.
            if (bind == null || bind.isAnyLocalAddress() || bind.isLoopbackAddress()) {
                throw new SourceException(source.name(), "cannot listen on port " + port + ": " + e.getMessage());
            }
        }
        return connection;
    }
}
