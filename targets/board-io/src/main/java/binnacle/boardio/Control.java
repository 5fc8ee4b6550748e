package binnacle.boardio;

/** Something that a pilot works. Its input arrives on a thread of its own, and is kept until the next frame. */
interface Control {
    /** Runs the callback for what has happened since the last call, without allocating. */
    void dispatch(long nowNanos);
}
