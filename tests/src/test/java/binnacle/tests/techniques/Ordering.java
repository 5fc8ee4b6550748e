package binnacle.tests.techniques;

import static binnacle.tests.techniques.Triangle.SCREEN;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;

/** Ways to keep triangles in order through two stages: geometry on any thread, then drawing, batch after batch. */
enum Ordering {
    ONE_THREAD,
    /** All geometry on both threads, into a buffer for the whole frame; then all drawing. */
    BARRIER,
    /** Korkala's window of 8 batches; as in cuRE, a free thread takes the later stage first. */
    SLIDING_WINDOW;

    private static final int BATCH_TRIANGLES = 512;
    private static final int WINDOW = 8;

    Trial trial() {
        Stages stages = new Stages();
        return () -> {
            switch (this) {
                case ONE_THREAD -> stages.inTurn();
                case BARRIER -> stages.acrossBarrier();
                case SLIDING_WINDOW -> stages.throughWindow();
            }
            return stages.screen;
        };
    }

    private static final class Stages {
        private final Mesh mesh = new Mesh();
        private final int batches = mesh.indices.length / (3 * BATCH_TRIANGLES);
        private final int[][] slots = new int[batches][BATCH_TRIANGLES * Triangle.INTS];
        private final int[] screen = new int[SCREEN * SCREEN];

        void inTurn() {
            for (int batch = 0; batch < batches; batch++) {
                project(batch, 0);
                draw(batch, 0);
            }
        }

        void acrossBarrier() {
            TwoThreads.run(worker -> {
                for (int batch = worker; batch < batches; batch += 2) {
                    project(batch, batch);
                }
            });
            for (int batch = 0; batch < batches; batch++) {
                draw(batch, batch);
            }
        }

        void throughWindow() {
            AtomicInteger begun = new AtomicInteger();
            AtomicInteger drawn = new AtomicInteger();
            // A slot holds the number of its finished batch plus one, until a thread claims it for drawing.
            AtomicIntegerArray ready = new AtomicIntegerArray(WINDOW);
            TwoThreads.run(worker -> {
                for (int oldest; (oldest = drawn.get()) < batches; ) {
                    int next = begun.get();
                    if (ready.compareAndSet(oldest % WINDOW, oldest + 1, 0)) {
                        draw(oldest, oldest % WINDOW);
                        drawn.incrementAndGet();
                    } else if (next < Math.min(batches, oldest + WINDOW) && begun.compareAndSet(next, next + 1)) {
                        project(next, next % WINDOW);
                        ready.set(next % WINDOW, next + 1);
                    } else {
                        Thread.onSpinWait();
                    }
                }
            });
        }

        private void project(int batch, int slot) {
            mesh.projectEach(3 * BATCH_TRIANGLES * batch, 3 * BATCH_TRIANGLES, slots[slot], 0);
        }

        private void draw(int batch, int slot) {
            Triangle t = new Triangle();
            for (int i = 0; i < BATCH_TRIANGLES; i++) {
                if (t.setUp(slots[slot], i)) {
                    t.id += batch * BATCH_TRIANGLES;
                    Traversal.INCREMENTAL.draw(t, screen);
                }
            }
        }
    }
}
