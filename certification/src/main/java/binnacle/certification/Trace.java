package binnacle.certification;

import binnacle.sc.GlConfig;
import java.nio.file.Path;

/** A text file of OpenGL calls, read into memory. It never changes, so any number of players may share it. */
public final class Trace {
    private final GlConfig config;
    private final int outputBytes;
    private final CallList calls;
    private final int[] frameStarts;

    /** The last of {@code frameStarts} is the end of the last frame. */
    Trace(GlConfig target, CallList calls, int[] frameStarts) {
        MemoryNeeds needs = new MemoryNeeds(calls);
        this.config = needs.applyTo(target);
        this.outputBytes = needs.outputBytes();
        this.calls = calls;
        this.frameStarts = frameStarts;
    }

    /** Reads a trace and the data files beside it. */
    public static Trace read(Path file) throws TraceException {
        return TraceReader.read(file);
    }

    /** A configuration of the trace's size, with room for its textures and display lists. */
    public GlConfig config() {
        return config;
    }

    /** The number of frames, at least 1. */
    public int frameCount() {
        return frameStarts.length - 1;
    }

    CallList calls() {
        return calls;
    }

    int startOf(int frame) {
        return frameStarts[frame];
    }

    int outputBytes() {
        return outputBytes;
    }
}
