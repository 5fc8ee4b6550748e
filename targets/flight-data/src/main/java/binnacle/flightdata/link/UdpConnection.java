package binnacle.flightdata.link;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.DatagramChannel;
import org.jspecify.annotations.Nullable;

/** Datagrams: either a port that listens and answers the last sender, or a conversation that we begin with one host. */
// [impl->req~listeners~1]
public final class UdpConnection implements Connection {
    private final ByteBuffer incoming = ByteBuffer.allocateDirect(Link.READ_BYTES);
    private final ByteBuffer outgoing = ByteBuffer.allocateDirect(Chunk.CAPACITY);
    private final @Nullable InetSocketAddress listenAddress;
    private final String peerHost;
    private final int peerPort;
    private volatile @Nullable InetAddress onlySender;
    private volatile @Nullable SocketAddress destination;
    private volatile @Nullable DatagramChannel channel;

    private UdpConnection(@Nullable InetSocketAddress listenAddress, String peerHost, int peerPort) {
        this.listenAddress = listenAddress;
        this.peerHost = peerHost;
        this.peerPort = peerPort;
    }

    public static UdpConnection listening(InetSocketAddress address, @Nullable InetAddress onlySender) {
        UdpConnection connection = new UdpConnection(address, "", 0);
        connection.onlySender = onlySender;
        return connection;
    }

    /** Replies are taken from any port of that host, and from nobody else. */
    public static UdpConnection asking(String host, int port) {
        return new UdpConnection(null, host, port);
    }

    /** Does nothing if it is open, so that a listener can be tried before its link starts. */
    @Override
    public void open() throws IOException {
        if (channel != null) {
            return;
        }
        InetSocketAddress local = listenAddress != null ? listenAddress : findPeer();
        DatagramChannel opened = DatagramChannel.open();
        try {
            channel = opened.bind(local);
        } catch (IOException e) {
            opened.close();
            throw e;
        }
    }

    @Override
    public int read(byte[] buffer) throws IOException {
        incoming.clear();
        InetSocketAddress sender = (InetSocketAddress) openChannel().receive(incoming);
        InetAddress wanted = onlySender;
        if (wanted != null && !wanted.equals(sender.getAddress())) {
            return 0;
        }
        if (listenAddress != null) {
            destination = sender;
        }
        incoming.get(0, buffer, 0, incoming.position());
        return incoming.position();
    }

    @Override
    public void send(byte[] bytes, int length) throws IOException {
        SocketAddress target = destination;
        if (target != null) {
            outgoing.clear().put(bytes, 0, length).flip();
            openChannel().send(outgoing, target);
        }
    }

    @Override
    public void close() {
        Quietly.close(channel);
        channel = null;
    }

    @Override
    public boolean isLossy() {
        return true;
    }

    /** Resolves the peer, and gives the one local address that leads to it. */
    private InetSocketAddress findPeer() throws IOException {
        InetSocketAddress peer = new InetSocketAddress(InetAddress.getAllByName(peerHost)[0], peerPort);
        try (DatagramChannel probe = DatagramChannel.open()) {
            probe.connect(peer);
            onlySender = peer.getAddress();
            destination = peer;
            return new InetSocketAddress(((InetSocketAddress) probe.getLocalAddress()).getAddress(), 0);
        }
    }

    private DatagramChannel openChannel() throws ClosedChannelException {
        DatagramChannel open = channel;
        if (open == null) {
            throw new ClosedChannelException();
        }
        return open;
    }
}
