package binnacle.flightdata.decode;

/** Where a decoder puts what it must send to make its source talk. */
public interface Requests {
    /** Sends one datagram or piece of stream. It never blocks, and may drop it. */
    void send(byte[] bytes, int length);
}
