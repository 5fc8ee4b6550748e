package binnacle.flightdata.terrain;

import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The thread that fills the pages that have been ordered, and sleeps when there are none. */
final class Loader implements AutoCloseable {
    private final Page[] pages;
    private final Ground ground;
    private final Consumer<String> report;
    private final Thread thread;
    private volatile boolean closed;
    private boolean faultReported;

    Loader(Page[] pages, Ground ground, Consumer<String> report) {
        this.pages = pages;
        this.ground = ground;
        this.report = report;
        thread = Thread.ofPlatform().daemon().name("binnacle-terrain").unstarted(this::run);
        thread.start();
    }

    void wake() {
        LockSupport.unpark(thread);
    }

    boolean isRunning() {
        return !closed && thread.isAlive();
    }

    @Override
    public void close() {
        closed = true;
        wake();
    }

    private void run() {
        while (!closed) {
            Page page = next();
            if (page == null) {
                LockSupport.park();
            } else {
                fill(page);
            }
        }
    }

    /** Finishes with one tile before it reads another. */
    private @Nullable Page next() {
        Page any = null;
        for (Page page : pages) {
            if (page.ordered) {
                if (ground.isAtHand(page)) {
                    return page;
                }
                any = page;
            }
        }
        return any;
    }

    private void fill(Page page) {
        try {
            ground.fill(page);
        } catch (RuntimeException e) {
            // Unknown ground is flagged on the screen, and the next page may fare better.
            Arrays.fill(page.posts, Post.UNKNOWN);
            page.columnsFilled = Page.SIDE;
            if (!faultReported) {
                faultReported = true;
                report.accept("some terrain could not be loaded, and is shown as unknown: " + e);
            }
        }
        if (page.columnsFilled == Page.SIDE) {
            page.ordered = false;
        }
    }
}
