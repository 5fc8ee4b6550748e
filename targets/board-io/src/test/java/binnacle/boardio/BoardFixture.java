package binnacle.boardio;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A board to describe and open on a simulated kernel. */
abstract class BoardFixture {
    final List<String> warnings = new CopyOnWriteArrayList<>();
    FakeKernel kernel;
    Board.Builder plan;
    Board board;

    @BeforeEach
    void boot(@TempDir Path root) throws IOException {
        kernel = new FakeKernel(root);
        plan = new Board.Builder(kernel, warnings::add);
    }

    @AfterEach
    void shutDown() {
        if (board != null) {
            board.close();
        }
    }

    FakeChip addChip(int number, String label, int lines) throws IOException {
        return kernel.plug("/dev/gpiochip" + number, new FakeChip(kernel, label, lines));
    }

    /** Runs frames until the board's threads have got that far. */
    void runUntil(BooleanSupplier condition) {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            assertThat(System.nanoTime() - start)
                    .as("waiting, with %s", warnings)
                    .isLessThan(60_000_000_000L);
            LockSupport.parkNanos(1_000_000);
            board.dispatch();
        }
    }

    /** Opens the board. Parts are connected in order, so a last one that cannot be tells when the rest are. */
    void openAndConnect() {
        board = plan.button(new Pin("nowhere", 0), false, () -> {}, null).open();
        runUntil(() -> warnings.removeIf(warning -> warning.contains("nowhere")));
    }
}
