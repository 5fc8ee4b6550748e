package binnacle.sc.antialias;

import binnacle.sc.coverage.CoverageKernels;
import binnacle.sc.coverage.SampleKernels;
import binnacle.sc.data.Block;
import binnacle.sc.data.DrawState;
import binnacle.sc.data.Run;
import binnacle.sc.data.SamplePattern;
import binnacle.sc.data.Scene;
import binnacle.sc.data.Shape;
import binnacle.sc.data.SparsePixels;
import binnacle.sc.data.Tally;
import binnacle.sc.tile.PlainPass;

/** One thread's anti-aliasing. It draws a tile plainly, and then its important pixels again while all is in the cache. */
// [impl->req~important-pixels~1]
public final class AntiAliasing {
    private final PlainPass plain;
    private final Run run;
    private final Ledger ledger;
    private final Tally tally;
    private final boolean findsEdges;
    private final ImportanceMap map = new ImportanceMap();
    private final Backdrop backdrop = new Backdrop();
    private final Silhouettes silhouettes;
    private final Candidates candidates;
    private final SparsePass sparse;

    /** No less than what is left of the budget for this thread's next tile, and the scene of which that is known. */
    private long left;

    private long leftInScene = -1;

    public AntiAliasing(PlainPass plain, Ledger ledger, Tally tally, int samples, boolean findsEdges) {
        this.plain = plain;
        this.ledger = ledger;
        this.tally = tally;
        this.findsEdges = findsEdges;
        run = plain.run;
        silhouettes = new Silhouettes(run, map);
        candidates = new Candidates(run.scene.primitives.length / Scene.PRIMITIVE_WORDS);
        sparse = new SparsePass(plain, candidates, backdrop, new SamplePattern(samples));
    }

    public void use(CoverageKernels coverage, SampleKernels samples) {
        sparse.coverage.use(coverage, samples);
    }

    /** Whether the run's tile was last drawn with all of its important pixels resolved. */
    public boolean isWhole() {
        TileAccount account = ledger.account(run.tile);
        return account.scene >= 0 && (account.usedRows & ~account.resolvedRows) == 0;
    }

    /** Books a whole tile that is kept as it is, as if it had been drawn again. */
    public void reuse() {
        TileAccount account = ledger.account(run.tile);
        book(account);
        account.allowedRows = -1;
    }

    /** Draws the bin of the run's tile. */
    public void draw() {
        tally.enter(Tally.ANTI_ALIASING);
        map.clear();
        backdrop.keep(plain, survey());
        tally.enter(Tally.COVERAGE);
        plain.tests.setFindingCuts(findsEdges);
        plain.draw();
        tally.enter(Tally.ANTI_ALIASING);
        if (plain.tests.foundCuts()) {
            map.takeBlocks(plain.tests.cuts());
        }
        plain.tests.setFindingCuts(false);
        map.buildHierarchy();

        TileAccount account = ledger.account(run.tile);
        account.usedRows = map.usedRows;
        account.resolvedRows = 0;
        account.totalWork = 0;
        if (map.usedRows != 0) {
            weigh(account);
        }
        // The monitor draws a tile twice, and must be granted the same.
        if (account.scene != ledger.scene()) {
            book(account);
        }
        if ((account.allowedRows & map.usedRows) != 0) {
            resolve(account);
        }
    }

    /** Marks what the bin itself tells of, and returns the buffers that it reads before it clears them. */
    private int survey() {
        Scene scene = run.scene;
        int end = scene.binEnds[run.tile];
        int cleared = 0;
        int read = 0;
        for (int place = Scene.binStart(run.tile); place != end; ) {
            int source = scene.bins[place];
            run.setState(scene.states[scene.primitives[source + Scene.STATE]]);
            cleared |= run.buffersCleared();
            read |= run.buffersRead() & ~cleared;
            if (run.shape == Shape.REGION) {
                map.markClip(run);
            } else if (run.shape == Shape.TRIANGLE && run.state.has(DrawState.IMPORTANT)) {
                int[] words = scene.primitives;
                map.markTriangle(run, words[source + Scene.A], words[source + Scene.B], words[source + Scene.C]);
            } else if (run.shape == Shape.TRIANGLE && findsEdges) {
                place = silhouettes.mark(place, end);
                continue;
            }
            place = scene.nextInBin(place);
        }
        return read;
    }

    private void weigh(TileAccount account) {
        System.arraycopy(map.rows, 0, account.rows, 0, Block.TILE_SIDE);
        account.pixels = account.pixelsIn(map.usedRows);
        candidates.collect(run, map);
        candidates.weigh(map, account.work);
        for (int work : account.work) {
            account.totalWork += work;
        }
    }

    private void book(TileAccount account) {
        if (leftInScene != ledger.scene()) {
            leftInScene = ledger.scene();
            left = ledger.leftAtStart();
        }
        account.scene = leftInScene;
        account.allowedRows = account.rowsWithin(left);
        if (account.usedRows != 0) {
            left = ledger.book(account.totalWork);
            ledger.noteChosen(account);
        }
    }

    /** Takes the rows from the top, as many at a time as a group holds. */
    private void resolve(TileAccount account) {
        int[] tile = plain.buffer.colours();
        account.keepPlainColours(tile);
        long wanted = account.allowedRows & map.usedRows;
        int room = SparsePixels.CAPACITY;
        while (wanted != 0) {
            int top = Long.SIZE - Long.numberOfLeadingZeros(wanted);
            int bottom = top - 1;
            int count = Long.bitCount(map.rows[bottom]);
            while (bottom > Long.numberOfTrailingZeros(wanted) && count + Long.bitCount(map.rows[bottom - 1]) <= room) {
                count += Long.bitCount(map.rows[--bottom]);
            }
            long rows = ImportanceMap.span(bottom, top - 1);
            sparse.pixels.take(map.rows, bottom, top);
            if (sparse.resolve(tile)) {
                account.resolvedRows |= rows;
            } else if (room > 0) {
                // Too many fragments: go on a row at a time. A row that still does not fit keeps one sample.
                room = 0;
                continue;
            }
            wanted &= ~rows;
        }
        run.reset();
    }
}
