package binnacle.flightdata.link;

import java.io.IOException;

/** One kind of wire. {@link Link} opens and reads it on one thread, sends on another, and closes it from any. */
public interface Connection {
    void open() throws IOException;

    /** Waits for bytes. It may return 0; -1 is the end. */
    int read(byte[] buffer) throws IOException;

    void send(byte[] bytes, int length) throws IOException;

    /** Ends a {@link #read} that is waiting, where the wire allows that. */
    void close();

    default boolean canSend() {
        return true;
    }

    /** Whether bytes that cannot be taken now are better dropped than kept waiting. */
    default boolean isLossy() {
        return false;
    }

    /** Whether it can be opened again after its end. */
    default boolean reopens() {
        return true;
    }
}
