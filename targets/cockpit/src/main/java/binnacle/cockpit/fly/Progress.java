package binnacle.cockpit.fly;

import java.io.PrintWriter;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/** A progress bar on one line of standard error. */
final class Progress implements AutoCloseable {
    private static final int COLUMNS = 78;
    private static final int UPDATE_MILLIS = 250;

    private final ProgressBar bar;
    private final PrintWriter err;

    Progress(int frames, PrintWriter err) {
        this.err = err;
        bar = new ProgressBarBuilder()
                .setTaskName("Frames")
                .setInitialMax(frames)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(UPDATE_MILLIS)
                .setConsumer(new DelegatingProgressBarConsumer(line -> err.printf("\r%s", line), COLUMNS))
                .build();
    }

    void step() {
        bar.step();
    }

    @Override
    public void close() {
        bar.close();
        err.println();
    }
}
