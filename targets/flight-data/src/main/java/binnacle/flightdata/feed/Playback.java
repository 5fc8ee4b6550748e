package binnacle.flightdata.feed;

import binnacle.flightdata.FlightState;

/** The clock of a display: it turns real time into a feed's time, with speed, pause, seek and loop unless that is live. */
public final class Playback {
    public static final double SPEED_MAX = 1000;

    private final Feed feed;
    private double speed = 1;
    private boolean paused;
    private boolean looping;
    private boolean started;
    private long lastNanoTime;
    private long positionNanos;

    public Playback(Feed feed) {
        this.feed = feed;
    }

    /**
     * Moves on by the real time since the last call, and fills in the state. It allocates nothing. Past the end of a
     * recording that does not loop, time runs on, so that the last values go stale instead of standing frozen.
     *
     * @param nanoTime from System.nanoTime
     */
    public void sample(long nanoTime, FlightState state) {
        if (feed.isLive()) {
            positionNanos = feed.elapsedNanos();
        } else if (started && !paused) {
            seekBy(Math.round((nanoTime - lastNanoTime) * speed));
        }
        started = true;
        lastNanoTime = nanoTime;
        feed.sample(positionNanos, state);
        if (looping && hasEnded()) {
            positionNanos %= feed.knownEndNanos() + 1;
            feed.sample(positionNanos, state);
        }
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
}
