package binnacle.flightdata.feed;

import static binnacle.flightdata.math.Units.MILLISECOND;

import binnacle.flightdata.FlightState;

/** The clock of a display: it turns real time into a feed's time, with speed, pause, seek and loop unless that is live. */
// [impl->req~soak~1]
public final class Playback {
    public static final double SPEED_MAX = 1000;

    /** Short enough that a frame which is held so long does not yet show an old attitude. */
    private static final long PATIENCE_NANOS = 100 * MILLISECOND;
    /** Before the first frame there is no reading on the screen that could freeze. */
    private static final int FIRST_PATIENCE_FACTOR = 20;
    /** Once the flags are up, frames keep their rate. */
    private static final int SEEKING_PATIENCE_DIVISOR = 20;

    private final Feed feed;
    private final long patienceNanos;
    private double speed = 1;
    private boolean paused;
    private boolean looping;
    private boolean started;
    private boolean seeking;
    private long lastNanoTime;
    private long positionNanos;

    public Playback(Feed feed) {
        this(feed, PATIENCE_NANOS);
    }

    Playback(Feed feed, long patienceNanos) {
        this.feed = feed;
        this.patienceNanos = patienceNanos;
        feed.readInBackground();
    }

    /**
     * Moves on by the real time since the last call, and fills in the state. It allocates nothing. Past the end of a
     * recording that does not loop, time runs on, so that the last values go stale instead of standing frozen.
     *
     * <p>A long seek or a slow disk does not hold it up: every reading is then flagged as SEEKING, and time stands still
     * until the recording has been read.
     *
     * @param nanoTime from System.nanoTime
     */
    public void sample(long nanoTime, FlightState state) {
        if (feed.isLive()) {
            positionNanos = feed.elapsedNanos();
        } else if (started && !paused && !seeking) {
            seekBy(Math.round((nanoTime - lastNanoTime) * speed));
        }
        lastNanoTime = nanoTime;
        fill(state);
        if (looping && hasEnded()) {
            positionNanos %= feed.knownEndNanos() + 1;
            fill(state);
        }
        started = true;
    }

    /** The speed is from 0, which holds the moment, to {@link #SPEED_MAX}. */
    public void setSpeed(double speed) {
        if (!(speed >= 0 && speed <= SPEED_MAX)) {
            throw new IllegalArgumentException("the speed must be from 0 to 1000");
        }
        this.speed = speed;
    }

    public void setPaused(boolean paused) {
        this.paused = paused;
    }

    public void setLooping(boolean looping) {
        this.looping = looping;
    }

    /** Takes effect at the next sample. A time before the start is the start. */
    public void seekTo(long nanos) {
        positionNanos = Math.clamp(nanos, 0, Feed.TIME_MAX_NANOS);
    }

    public void seekBy(long nanos) {
        seekTo(positionNanos + Math.min(nanos, Feed.TIME_MAX_NANOS));
    }

    public long positionNanos() {
        return positionNanos;
    }

    /** Whether the last sample lay past a recording's last message. */
    public boolean hasEnded() {
        return positionNanos > feed.knownEndNanos();
    }

    private void fill(FlightState state) {
        long patience = started ? patienceNanos : patienceNanos * FIRST_PATIENCE_FACTOR;
        seeking =
                !feed.sampleWithin(positionNanos, seeking ? patienceNanos / SEEKING_PATIENCE_DIVISOR : patience, state);
    }
}
