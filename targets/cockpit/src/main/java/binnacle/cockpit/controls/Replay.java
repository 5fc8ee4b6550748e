package binnacle.cockpit.controls;

import binnacle.flightdata.feed.Playback;
import java.math.BigDecimal;

/** The transport keys of a recording or the demo, and the words that tell either from a live flight. */
public final class Replay {
    /** The fastest that a recording plays. */
    public static final int SPEED_MAX = 64;

    private static final double SPEED_MIN = 1.0 / 8;
    private static final long SKIP_NANOS = 10_000_000_000L;

    private final Playback playback;
    private final Origin origin;
    private final boolean live;
    private double speed;
    private String speedLabel = "";
    private boolean paused;

    /** A speed of 0 holds the moment. */
    public Replay(Playback playback, Origin origin, boolean live, double speed) {
        this.playback = playback;
        this.origin = origin;
        this.live = live;
        setSpeed(speed);
    }

    /** Does nothing to a live flight. */
    void perform(Action action) {
        if (live) {
            return;
        }
        switch (action) {
            case PAUSE -> togglePause();
            case FASTER -> setSpeed(Math.clamp(speed * 2, SPEED_MIN, SPEED_MAX));
            case SLOWER -> setSpeed(Math.clamp(speed / 2, SPEED_MIN, SPEED_MAX));
            case FORWARD -> playback.seekBy(SKIP_NANOS);
            case BACK -> playback.seekBy(-SKIP_NANOS);
            case RESTART -> playback.seekTo(0);
            default -> throw new IllegalArgumentException(action.name());
        }
    }

    void describe(StringBuilder status) {
        status.append(origin.tag());
        if (!live) {
            status.append(paused ? " PAUSED" : playback.hasEnded() ? " ENDED" : speedLabel);
        }
    }

    private void togglePause() {
        if (speed == 0) {
            setSpeed(1);
        } else {
            paused = !paused;
            playback.setPaused(paused);
        }
    }

    private void setSpeed(double newSpeed) {
        speed = newSpeed;
        playback.setSpeed(speed);
        boolean plain = speed == 0 || speed == 1;
        speedLabel = plain
                ? ""
                : " X" + BigDecimal.valueOf(speed).stripTrailingZeros().toPlainString();
    }
}
