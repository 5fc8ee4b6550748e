package binnacle.flightdata.terrain;

import binnacle.flightdata.math.Degrees;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/**
 * The ground about the aircraft, as a window of {@link Post}s on each level of the {@link Lattice}. The windows are
 * fixed in size, and follow the aircraft page by page. Use it from one thread; only opening it allocates.
 */
// [impl->req~terrain-in-fixed-memory~1]
public final class Terrain implements AutoCloseable {
    private static final int PAGE_ROWS = 3;
    /** It divides the number of pages around the earth, so the window crosses 180 degrees like any other meridian. */
    private static final int PAGE_COLUMNS = 4;

    private static final int PAGES_PER_LEVEL = PAGE_ROWS * PAGE_COLUMNS;
    private static final int COLUMNS_EACH_WAY_MAX = (PAGE_COLUMNS - 1) * Page.SIDE / 2;
    /** Pages are ordered this many cells before they are needed. */
    private static final int AHEAD_CELLS = 20;

    private static final long POLL_NANOS = 200_000;

    private final Page[] pages = new Page[(Lattice.TOP + 1) * PAGES_PER_LEVEL];
    private final Loader loader;
    private double latitudeDeg;
    private double longitudeDeg;
    private int widening = 1;

    Terrain(Ground ground, Consumer<String> report) {
        for (int i = 0; i < pages.length; i++) {
            pages[i] = new Page(i / PAGES_PER_LEVEL);
        }
        loader = new Loader(pages, ground, report);
    }

    /** The SRTM tiles in a folder. A damaged one is reported when it is first needed, from another thread. */
    public static Terrain open(Path folder, Consumer<String> report) throws IOException {
        return new Terrain(new TileFolder(folder, report), report);
    }

    public static Terrain of(Landscape generated) {
        return new Terrain(generated, line -> {});
    }

    /**
     * Centres the windows on a place within {@link Lattice#LATITUDE_MAX_DEG}. Returns whether all within reach is
     * loaded; only then may posts be read.
     */
    public boolean moveTo(double latitudeDeg, double longitudeDeg, boolean wait) {
        this.latitudeDeg = latitudeDeg;
        this.longitudeDeg = longitudeDeg;
        widening = Lattice.widening(latitudeDeg);
        while (!order(0)) {
            if (!wait || !loader.isRunning()) {
                return false;
            }
            LockSupport.parkNanos(POLL_NANOS);
        }
        order(AHEAD_CELLS);
        return true;
    }

    /** The post of a cell within {@link Lattice#reach} of the aircraft. Columns may run on past 180 degrees. */
    public long post(int level, int row, int column) {
        int pageRow = row / Page.SIDE;
        int pageColumn = Math.floorDiv(column, Page.SIDE);
        return page(level, pageRow, pageColumn)
                .posts[(row - pageRow * Page.SIDE) * Page.SIDE + column - pageColumn * Page.SIDE];
    }

    public int columnsPerDegree(int level) {
        return Lattice.rowsPerDegree(level) / widening;
    }

    /** The aircraft's place, in cells. */
    public double row(int level) {
        return (latitudeDeg + 90) * Lattice.rowsPerDegree(level);
    }

    public double column(int level) {
        return (longitudeDeg + 180) * columnsPerDegree(level);
    }

    @Override
    public void close() {
        loader.close();
    }

    /** Orders the pages that are missing within reach and a margin, and returns whether all are there. */
    private boolean order(int marginCells) {
        double cellWidth = widening * Degrees.cos(latitudeDeg);
        boolean ready = true;
        for (int level = 0; level <= Lattice.TOP; level++) {
            double rows = Lattice.reach(level) + marginCells;
            double columns = Math.min(rows / cellWidth + 1, COLUMNS_EACH_WAY_MAX);
            for (int row = pageOf(row(level) - rows); row <= pageOf(row(level) + rows); row++) {
                for (int at = pageOf(column(level) - columns); at <= pageOf(column(level) + columns); at++) {
                    ready &= order(page(level, row, at), row, at);
                }
            }
        }
        return ready;
    }

    private boolean order(Page page, int pageRow, int pageColumn) {
        int firstRow = pageRow * Page.SIDE;
        int firstColumn = Math.floorMod(pageColumn * Page.SIDE, 360 * columnsPerDegree(page.level));
        if (page.ordered) {
            return false;
        }
        if (page.firstRow == firstRow && page.firstColumn == firstColumn && page.widening == widening) {
            return true;
        }
        page.firstRow = firstRow;
        page.firstColumn = firstColumn;
        page.widening = widening;
        page.columnsFilled = 0;
        page.ordered = true;
        loader.wake();
        return false;
    }

    private Page page(int level, int pageRow, int pageColumn) {
        return pages[level * PAGES_PER_LEVEL + pageRow % PAGE_ROWS * PAGE_COLUMNS + (pageColumn & (PAGE_COLUMNS - 1))];
    }

    private static int pageOf(double cell) {
        return (int) Math.floor(cell / Page.SIDE);
    }
}
