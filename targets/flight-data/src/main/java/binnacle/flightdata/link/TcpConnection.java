package binnacle.flightdata.link;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import org.jspecify.annotations.Nullable;

/** A connection to a TCP server. */
public final class TcpConnection implements Connection {
    private static final int CONNECT_MILLIS = 3000;
    /** A peer that lost its power never closes the connection; only silence shows it. */
    private static final int SILENCE_MILLIS = 6000;

    private final String host;
    private final int port;
    private volatile @Nullable Socket socket;
    private volatile InputStream in = InputStream.nullInputStream();
    private volatile OutputStream out = OutputStream.nullOutputStream();

    public TcpConnection(String host, int port) {
        this.host = host;
        this.port = port;
    }

    @Override
    public void open() throws IOException {
        Socket opened = new Socket(Proxy.NO_PROXY);
        socket = opened;
        opened.connect(new InetSocketAddress(host, port), CONNECT_MILLIS);
        opened.setSoTimeout(SILENCE_MILLIS);
        opened.setTcpNoDelay(true);
        in = opened.getInputStream();
        out = opened.getOutputStream();
    }

    @Override
    public int read(byte[] buffer) throws IOException {
        return in.read(buffer);
    }

    @Override
    public void send(byte[] bytes, int length) throws IOException {
        out.write(bytes, 0, length);
    }

    @Override
    public void close() {
        Quietly.close(socket);
    }
}
