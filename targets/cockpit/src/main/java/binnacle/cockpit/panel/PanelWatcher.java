package binnacle.cockpit.panel;

import binnacle.cockpit.cli.Errors;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads a panel file again whenever it is saved, off the frame loop's thread. It compares the text, which also works
 * with editors that replace the file, with links and on network drives.
 */
public final class PanelWatcher implements AutoCloseable {
    private static final long POLL_NANOS = 150_000_000;

    /** Hears the outcome of each save. */
    public interface Listener {
        /** The file is right. */
        void reloaded(PanelFile panel);

        /** The file is wrong; the few words are for the screen. */
        void refused(String caution);
    }

    /** The file's text, or why it has none. */
    private record Reading(String text, boolean readable) {}

    private final Path file;
    private final Consumer<String> report;
    private final AtomicReference<@Nullable Consumer<Listener>> outcome = new AtomicReference<>();
    private final Thread thread =
            Thread.ofPlatform().name("panel-file").daemon().unstarted(this::watch);
    private Reading handled;

    /** Starts from the text that is in use. */
    public PanelWatcher(Path file, String text, Consumer<String> report) {
        this.file = file;
        this.report = report;
        handled = new Reading(text, true);
        thread.start();
    }

    /** Tells the listener of the latest save, if there has been one since the last call. */
    public void dispatch(Listener listener) {
        Consumer<Listener> latest = outcome.getAndSet(null);
        if (latest != null) {
            latest.accept(listener);
        }
    }

    @Override
    public void close() {
        thread.interrupt();
    }

    private void watch() {
        Reading previous = handled;
        while (!thread.isInterrupted()) {
            Reading reading = read();
            // A text counts once it has been seen twice, so that a half-written file is never loaded.
            if (reading.equals(previous) && !reading.equals(handled)) {
                handled = reading;
                load(reading);
            }
            previous = reading;
            LockSupport.parkNanos(POLL_NANOS);
        }
    }

    private Reading read() {
        try {
            return new Reading(PanelText.read(file), true);
        } catch (IOException e) {
            return new Reading(Errors.describe(e), false);
        }
    }

    private void load(Reading reading) {
        if (!reading.readable()) {
            report.accept(reading.text());
            outcome.set(listener -> listener.refused("PANEL FILE UNREADABLE"));
            return;
        }
        try {
            PanelFile panel = PanelFile.parse(file, reading.text());
            outcome.set(listener -> listener.reloaded(panel));
            report.accept(file + ": reloaded (sources, display and wiring change at the next start)");
        } catch (PanelMistakes mistakes) {
            mistakes.all().forEach(report);
            String caution = "PANEL FILE LINE " + mistakes.firstLine();
            outcome.set(listener -> listener.refused(caution));
        }
    }
}
