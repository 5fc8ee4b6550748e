package binnacle.sc;

import binnacle.sc.data.Block;
import binnacle.sc.data.HighWater;
import binnacle.sc.data.Scene;
import binnacle.sc.data.Tally;
import binnacle.sc.data.TileGrid;
import binnacle.sc.data.Vertex;
import binnacle.sc.schedule.Scheduler;
import binnacle.sc.state.Machine;
import java.util.Objects;

/** What a context has done since it was made, over all its threads. Read it after {@link GlContext#finishFrame}. */
// [impl->req~statistics~1]
public final class Statistics {
    /** The side of a tile, in pixels. Tiles are counted from the top left. */
    public static final int TILE_SIZE = Block.TILE_SIDE;

    /** What is counted. */
    public enum Counter {
        /** Calls of {@link GlContext#finishFrame}. */
        FRAMES(Tally.FRAMES),
        /** Vertices transformed. */
        VERTICES(Tally.VERTICES),
        /** Points, lines and triangles submitted. */
        PRIMITIVES(Tally.PRIMITIVES),
        /** Triangles dropped before binning: facing away, outside, or between pixel centres. */
        TRIANGLES_CULLED(Tally.TRIANGLES_CULLED),
        /** Triangles cut by the near or far plane or the guard band. */
        TRIANGLES_CLIPPED(Tally.TRIANGLES_CLIPPED),
        /** Pixels shaded, counted in whole blocks of 16. */
        PIXELS_SHADED(Tally.PIXELS_SHADED),
        /** Times that a tile's commands were drawn. */
        TILES_DRAWN(Tally.TILES_DRAWN),
        /** Times that a tile was skipped, as its commands had not changed. */
        TILES_REUSED(Tally.TILES_REUSED),
        /** Batches that were drawn before their frame ended, because a buffer was full. */
        FLUSHES(Tally.EARLY_FLUSHES),
        /** Pixels that were chosen for anti-aliasing, those past the budget included. */
        IMPORTANT_PIXELS(Tally.IMPORTANT_PIXELS),
        /** Important pixels that kept one sample, as the budget was spent. */
        PIXELS_OVER_BUDGET(Tally.PIXELS_OVER_BUDGET),
        /** The work that all important pixels asked for, in the units of {@link GlConfig#sampleBudget(int)}. */
        SAMPLE_WORK(Tally.SAMPLE_WORK),
        /** Primitives that were drawn with one sample, as they were past {@link GlConfig#retainedTriangles(int)}. */
        TRIANGLES_NOT_RETAINED(Tally.TRIANGLES_NOT_RETAINED),
        /** Times that the monitor drew a tile again. */
        TILES_MONITORED(Tally.TILES_MONITORED),
        /** Times that it came to other bits. */
        MONITOR_MISMATCHES(Tally.MONITOR_MISMATCHES);

        private final int index;

        Counter(int index) {
            this.index = index;
        }
    }

    /** What is timed. */
    public enum Stage {
        /** Fetching, transforming and lighting vertices. */
        GEOMETRY(Tally.GEOMETRY),
        /** Culling, clipping and sorting into tiles. */
        BINNING(Tally.BINNING),
        /** Set-up, traversal, and the depth and stencil tests. */
        COVERAGE(Tally.COVERAGE),
        /** Interpolation, textures and blending. */
        SHADING(Tally.SHADING),
        /** Writing tiles to the picture. */
        OUTPUT(Tally.OUTPUT),
        /** Finding the important pixels, and the sparse pass over them. */
        ANTI_ALIASING(Tally.ANTI_ALIASING);

        private final int index;

        Stage(int index) {
            this.index = index;
        }
    }

    /** What is filled. When one of the first five is full, its batch is drawn early. */
    public enum Buffer {
        /** The primitives of a batch. */
        PRIMITIVES,
        /** Its vertices. */
        VERTICES,
        /** Its changes of state. */
        STATES,
        /** The bytes of its tiles' lists. */
        BINS,
        /** The bytes of its bitmaps and images. */
        IMAGES,
        /** The bytes of {@link GlConfig#textureBytes(int)}. */
        TEXTURES,
        /** The bytes of {@link GlConfig#listBytes(int)}. */
        LISTS
    }

    private final GlConfig config;
    private final Machine machine;
    private final Scheduler scheduler;
    private final TileGrid grid;

    Statistics(GlConfig config, Scheduler scheduler, Machine machine, TileGrid grid) {
        this.config = config;
        this.machine = machine;
        this.scheduler = scheduler;
        this.grid = grid;
    }

    /** A count so far. */
    public long count(Counter counter) {
        return scheduler.total(counter.index);
    }

    /** The most that a buffer has held. */
    public int highWater(Buffer buffer) {
        HighWater marks = scheduler.highWater;
        return switch (buffer) {
            case PRIMITIVES -> marks.primitives;
            case VERTICES -> marks.vertices;
            case STATES -> marks.states;
            case BINS -> Integer.BYTES * marks.binWords;
            case IMAGES -> Integer.BYTES * marks.patchWords;
            case TEXTURES -> machine.textureBytesUsed();
            case LISTS -> machine.listBytesUsed();
        };
    }

    /** The most that it can hold. */
    public int capacity(Buffer buffer) {
        Scene scene = scheduler.current();
        return switch (buffer) {
            case PRIMITIVES -> scene.primitives.length / Scene.PRIMITIVE_WORDS;
            case VERTICES -> scene.vertices.length / Vertex.WORDS;
            case STATES -> scene.states.length;
            case BINS -> Integer.BYTES * scene.bins.length;
            case IMAGES -> Integer.BYTES * scene.patches.length;
            case TEXTURES -> config.textureBytes();
            case LISTS -> config.listBytes();
        };
    }

    /** Whether anti-aliasing chose a pixel in the last frame. As in {@link Picture}, y counts from the top. */
    public boolean important(int x, int y) {
        return scheduler.wasImportant(
                Objects.checkIndex(x, grid.width), grid.height - 1 - Objects.checkIndex(y, grid.height));
    }

    /** Starts or stops keeping times. It is off at first, as reading the clock slows drawing down. */
    public void setTiming(boolean on) {
        scheduler.setTiming(on);
    }

    /** The time spent in a stage while timing was on. */
    public long nanos(Stage stage) {
        return scheduler.total(stage.index);
    }

    /** The time spent on a tile while timing was on. */
    public long tileNanos(int column, int row) {
        int fromBottom = grid.rows - 1 - Objects.checkIndex(row, grid.rows);
        return scheduler.tileNanos(fromBottom * grid.columns + Objects.checkIndex(column, grid.columns));
    }
}
