package binnacle.sc.antialias;

import binnacle.sc.data.Block;
import binnacle.sc.data.Scene;
import binnacle.sc.data.Tally;
import binnacle.sc.data.TileGrid;
import binnacle.sc.output.Target;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Holds a frame to its budget. Work is granted in the order in which tiles are taken, from the top right, and within a
 * tile by rows from the top. No thread waits to learn what the tiles before its own will ask for: it counts those that
 * have asked so far, and {@link #settle} takes back what that granted too much. The picture is that of one thread.
 */
// [impl->req~sample-budget~1]
// [impl->req~retained-triangles~1]
public final class Ledger {
    private final Target target;
    private final TileAccount[] accounts;
    private final long budget;
    private final AtomicLong asked = new AtomicLong();
    private long askedBeforeScene;
    private long scene;
    private long frame;

    public Ledger(Target target, int budget) {
        this.target = target;
        this.budget = budget;
        accounts = new TileAccount[target.grid.count];
        for (int tile = 0; tile < accounts.length; tile++) {
            accounts[tile] = new TileAccount();
        }
    }

    /** Comes before the tiles of a scene that is anti-aliased. */
    public void open() {
        scene++;
        asked.set(askedBeforeScene);
    }

    /** Comes after them, when none is being drawn. */
    public void settle(Tally tally) {
        for (int tile = accounts.length - 1; tile >= 0; tile--) {
            TileAccount account = accounts[tile];
            if (account.scene == scene && account.usedRows != 0) {
                account.revertAllBut(account.rowsWithin(budget - askedBeforeScene), target, tile);
                askedBeforeScene += account.totalWork;
                tally.add(Tally.SAMPLE_WORK, account.totalWork);
                tally.add(Tally.IMPORTANT_PIXELS, account.pixels);
                tally.add(Tally.PIXELS_OVER_BUDGET, account.pixelsIn(account.usedRows & ~account.resolvedRows));
            }
        }
    }

    /**
     * Comes before a scene that was not retained. The tiles that it touches go back to one sample first, or the
     * background would show in a seam where its triangles join the retained ones.
     */
    public void yieldTo(Scene overflow) {
        for (int tile = 0; tile < accounts.length; tile++) {
            if (!overflow.isBinEmpty(tile)) {
                if (accounts[tile].scene == scene) {
                    accounts[tile].revertAllBut(0, target, tile);
                }
                accounts[tile].scene = -1;
            }
        }
    }

    public void endFrame() {
        askedBeforeScene = 0;
        frame++;
    }

    /** Whether a pixel, in window coordinates, was important in the last finished frame. */
    public boolean wasChosen(int x, int y) {
        TileGrid grid = target.grid;
        TileAccount account = accounts[grid.rowOf(y) * grid.columns + grid.columnOf(x)];
        return account.frame == frame - 1 && (account.chosen[y - grid.bottom(grid.rowOf(y))] >>> x & 1) != 0;
    }

    TileAccount account(int tile) {
        return accounts[tile];
    }

    long scene() {
        return scene;
    }

    /** What a thread may count on for its first tile of a scene. */
    long leftAtStart() {
        return budget - askedBeforeScene;
    }

    /** Books a tile's work, and returns what may be left for any tile that is taken from now on. */
    long book(long work) {
        return budget - asked.addAndGet(work);
    }

    void noteChosen(TileAccount account) {
        if (account.frame != frame) {
            account.frame = frame;
            Arrays.fill(account.chosen, 0);
        }
        for (int y = 0; y < Block.TILE_SIDE; y++) {
            account.chosen[y] |= account.rows[y];
        }
    }
}
