package binnacle.cockpit.controls;

import binnacle.cockpit.cli.Errors;
import binnacle.instruments.PilotSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/** Keeps the pilot's settings on disk. A thread of its own writes them, so that a slow card never delays a frame. */
// [impl->req~settings~1]
public final class SettingsKeeper implements AutoCloseable {
    /** A turning knob causes one write in this time, which spares the card. */
    private static final long PAUSE_NANOS = 250_000_000;

    private static final long RETRY_NANOS = 5_000_000_000L;
    private static final Duration LAST_WRITE_WAIT = Duration.ofSeconds(2);

    private final Path file;
    private final Consumer<String> warn;
    private final PilotSettings settings;
    private final Thread writer = Thread.ofPlatform().name("settings").daemon().unstarted(this::keep);
    // Guarded by itself, and never held during a write.
    private final PilotSettings handedOver = new PilotSettings();
    private volatile boolean unsaved;
    private volatile boolean closing;
    private long revision;
    private boolean failing;
    private boolean unreadable;

    /** Reads the file if there is one. If that fails, it warns, starts from the defaults, and keeps it as FILE.old. */
    public SettingsKeeper(Path file, Consumer<String> warn) {
        this.file = file;
        this.warn = warn;
        settings = restore();
        revision = settings.revision();
        writer.start();
    }

    /** The settings, for the frame loop's thread alone. */
    public PilotSettings settings() {
        return settings;
    }

    /** Call once a frame. Hands any change to the writer, without allocating. */
    public void saveChanges() {
        if (settings.revision() != revision) {
            revision = settings.revision();
            synchronized (handedOver) {
                SettingsFile.copy(settings, handedOver);
                unsaved = true;
            }
            LockSupport.unpark(writer);
        }
    }

    @Override
    public void close() {
        saveChanges();
        closing = true;
        LockSupport.unpark(writer);
        try {
            writer.join(LAST_WRITE_WAIT);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private PilotSettings restore() {
        try {
            return Files.exists(file) ? SettingsFile.read(file) : new PilotSettings();
        } catch (IOException e) {
            warn.accept(Errors.describe(e) + "; starting with the default settings");
            unreadable = Files.isRegularFile(file);
            return new PilotSettings();
        }
    }

    private void keep() {
        while (!closing) {
            if (unsaved) {
                save();
                rest(failing ? RETRY_NANOS : PAUSE_NANOS);
            } else {
                LockSupport.park();
            }
        }
        if (unsaved) {
            save();
        }
    }

    private void rest(long nanos) {
        long end = System.nanoTime() + nanos;
        for (long left = nanos; left > 0 && !closing; left = end - System.nanoTime()) {
            LockSupport.parkNanos(left);
        }
    }

    private void save() {
        PilotSettings latest = new PilotSettings();
        synchronized (handedOver) {
            SettingsFile.copy(handedOver, latest);
            unsaved = false;
        }
        try {
            if (unreadable) {
                Files.move(file, Path.of(file + ".old"), StandardCopyOption.REPLACE_EXISTING);
                unreadable = false;
            }
            SettingsFile.write(latest, file);
            failing = false;
        } catch (IOException e) {
            if (!failing) {
                warn.accept(Errors.describe(e) + "; settings are not being saved");
            }
            failing = true;
            unsaved = true;
        }
    }
}
