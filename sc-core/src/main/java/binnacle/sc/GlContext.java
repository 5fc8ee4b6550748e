package binnacle.sc;

import binnacle.sc.data.Block;
import binnacle.sc.data.Limits;
import binnacle.sc.data.TileGrid;
import binnacle.sc.geometry.GeometryChoice;
import binnacle.sc.output.Target;
import binnacle.sc.schedule.KernelSet;
import binnacle.sc.schedule.Scheduler;
import binnacle.sc.state.Dispatcher;
import binnacle.sc.state.Machine;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An OpenGL SC context and the picture that it draws. The calls have their C names and argument order, and the
 * constants are in {@link GL}.
 *
 * {@snippet :
 * try (GlContext gl = new GlContext(GlConfig.of(320, 240))) {
 *     gl.glClearColor(0, 0, 0.5f, 1);
 *     gl.glClear(GL.GL_COLOR_BUFFER_BIT);
 *     Picture picture = gl.finishFrame();
 * }
 * }
 *
 * <p>Where C takes a pointer, pass a Java array, a byte, short, int or float buffer, or a memory segment. A buffer is
 * read from its position at the call, in its own byte order, and its position is left alone. Data that is too short is
 * {@code GL_INVALID_OPERATION}.
 *
 * <p>A mistaken call changes nothing and throws nothing: see {@link #glGetError} and {@link #setDebugListener}. All
 * memory is taken when the context is made. Use a context from one thread at a time; contexts share no state.
 */
// [impl->req~all-commands~1]
// [impl->req~independent-contexts~1]
public final class GlContext extends ExtensionCalls implements AutoCloseable {
    private static final int CELLS_PER_TILE_SIDE = Block.TILE_SIDE / Picture.CELL_SIZE;

    private final GlConfig config;
    private final Target target;
    private final Scheduler scheduler;
    private final GeometryChoice geometry;
    private final Statistics statistics;
    private final boolean[] changedCells;
    private final Picture picture;
    private KernelChoice kernels;

    /**
     * Makes a context whose colour and stencil are 0 and whose depth is 1.
     *
     * @throws IllegalArgumentException if {@link Kernels#VECTOR} is asked for and the vector module is missing
     */
    public GlContext(GlConfig config) {
        this(config, new KernelChoice(config), Limits.USUAL);
        kernels.prepare();
    }

    GlContext(GlConfig config, KernelChoice kernels, Limits limits) {
        Target target = new Target(new TileGrid(config.width(), config.height()));
        int[] textureMemory = Machine.textureMemory(config.textureBytes());
        Scheduler scheduler = new Scheduler(config, limits, target, textureMemory);
        Machine machine = new Machine(config, limits, scheduler, scheduler.tally(), target, textureMemory);
        super(new Dispatcher(machine));
        this.config = config;
        this.target = target;
        this.scheduler = scheduler;
        this.kernels = kernels;
        geometry = machine.geometry;
        statistics = new Statistics(config, scheduler, machine, target.grid);
        changedCells = new boolean
                [Math.ceilDiv(config.width(), Picture.CELL_SIZE) * Math.ceilDiv(config.height(), Picture.CELL_SIZE)];
        picture = new Picture(config.width(), config.height(), target.pixels, changedCells);
        drawWith(kernels.current());
        scheduler.start();
    }

    /** What the context was made with. */
    public GlConfig config() {
        return config;
    }

    /** Finishes all drawing so far and returns the picture, which is the same object every time. */
    public Picture finishFrame() {
        dispatcher.frameFinished();
        kernels.setDrawing(true);
        try {
            scheduler.finishFrame();
        } finally {
            kernels.setDrawing(false);
        }
        noteChangedCells();
        drawWith(kernels.afterFrame());
        dispatcher.stages().throwFailure();
        return picture;
    }

    /** Which kernels the next frame is drawn with, and why. */
    public KernelStatus kernelStatus() {
        return scheduler.hasMismatched()
                ? new KernelStatus(
                        false, 0, false, "the monitor found a tile with other bits than the scalar kernels give")
                : kernels.status(scheduler.kernels());
    }

    /**
     * Waits until {@link Kernels#AUTO} has made its choice, or the thread is interrupted. The next frame uses it. With any
     * kernels, the JVM afterwards need not allocate when it optimises one of Binnacle's classes.
     */
    public void awaitKernels() {
        kernels.await();
        drawWith(kernels.current());
    }

    /** Counts and times, in an object that stays up to date. */
    public Statistics statistics() {
        return statistics;
    }

    /** Sets who is told of each GL error and its reason; null for nobody. */
    public void setDebugListener(@Nullable DebugListener listener) {
        dispatcher.setDebugListener(listener);
    }

    /** Sets who is told of each call; null for nobody. To replay to the same picture, set it before the first. */
    public void setCallListener(@Nullable CallListener listener) {
        dispatcher.setCallListener(listener);
    }

    /** Ends the context's threads. Its picture stays readable. */
    @Override
    public void close() {
        scheduler.close();
    }

    void use(KernelChoice next) {
        kernels = next;
        drawWith(next.current());
    }

    private void drawWith(KernelSet next) {
        scheduler.use(next);
        geometry.useVectors(scheduler.kernels().vectorBits() > 0);
    }

    private void noteChangedCells() {
        TileGrid grid = target.grid;
        int columns = Math.ceilDiv(grid.width, Picture.CELL_SIZE);
        for (int row = 0; row < changedCells.length / columns; row++) {
            int firstTile = (grid.rows - 1 - row / CELLS_PER_TILE_SIDE) * grid.columns;
            for (int column = 0; column < columns; column++) {
                changedCells[row * columns + column] = target.changed[firstTile + column / CELLS_PER_TILE_SIDE];
            }
        }
        Arrays.fill(target.changed, false);
    }
}
