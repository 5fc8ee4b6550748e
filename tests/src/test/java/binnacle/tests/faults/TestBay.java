package binnacle.tests.faults;

import binnacle.cockpit.window.Window;
import binnacle.cockpit.window.WindowSystem;
import binnacle.display.Framebuffer;
import binnacle.display.SimulatedScreen;
import binnacle.sc.Picture;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/**
 * Runs inside {@code binnacle fly}, in place of a desktop. Its window is a real framebuffer on a simulated driver. It
 * takes orders on standard input, and tells on standard output what the screen shows.
 */
public final class TestBay implements WindowSystem, Window {
    /** For a debugger to throw. */
    static final Object FAULT = new OutOfMemoryError("injected");

    private static final long LOOK_NANOS = 40_000_000;

    private final AtomicInteger clicks = new AtomicInteger();
    private SimulatedScreen screen;
    private Framebuffer framebuffer;
    private boolean closed;

    @Override
    public Window open(String title, int width, int height) throws IOException {
        screen = new SimulatedScreen(Path.of(System.getProperty("bay.machine")), width, height);
        framebuffer = screen.open(System.err::println);
        Thread.ofPlatform().daemon().start(this::obey);
        Thread.ofPlatform().daemon().start(() -> {
            while (true) {
                tell();
                LockSupport.parkNanos(LOOK_NANOS);
            }
        });
        return this;
    }

    @Override
    public void dispatch(Input input) {
        if (clicks.get() != 0) {
            input.turn(clicks.getAndSet(0));
        }
    }

    @Override
    public boolean ready() {
        return framebuffer.ready();
    }

    @Override
    public int width() {
        return framebuffer.width();
    }

    @Override
    public int height() {
        return framebuffer.height();
    }

    @Override
    public void present(Picture picture) {
        framebuffer.present(picture);
    }

    @Override
    public synchronized void close() {
        framebuffer.close();
        tell();
        closed = true;
    }

    private synchronized void tell() {
        if (!closed) {
            int[] pixels = screen.pixels();
            System.out.println(Look.of(pixels) + " " + Arrays.hashCode(pixels) + " " + Year.now(ZoneOffset.UTC));
        }
    }

    private void obey() {
        try {
            for (String order = IO.readln(); order != null; order = IO.readln()) {
                switch (order) {
                    case "unplug" -> screen.unplug();
                    case "plug another" -> screen.plug(160, 240);
                    case "turn" -> clicks.incrementAndGet();
                    default -> throw new IllegalArgumentException(order);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        // The test has gone.
        Runtime.getRuntime().halt(3);
    }
}
