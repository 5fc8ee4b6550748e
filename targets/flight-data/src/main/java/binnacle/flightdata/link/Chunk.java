package binnacle.flightdata.link;

/** A piece of a byte stream, with the time when it arrived. An empty one says that the link was opened anew. */
public final class Chunk {
    public static final int CAPACITY = 2048;

    public final byte[] bytes = new byte[CAPACITY];
    public int length;
    public long timeNanos;
    /** Which of a feed's sources it came from, where several share a queue. */
    public int source;
}
