package binnacle.cockpit.fly;

import binnacle.boardio.InputCodes;
import binnacle.cockpit.controls.Action;
import binnacle.cockpit.controls.Keys;
import binnacle.cockpit.panel.PanelFile;
import binnacle.cockpit.panel.PanelWatcher;
import binnacle.cockpit.window.Window;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a window adds to a flight: its keys and mouse, and a panel file that is reloaded when it is saved. */
final class Desk implements Window.Input, PanelWatcher.Listener, AutoCloseable {
    private final Flight flight;
    private final Consumer<String> report;
    private final Window window;
    private final FrameLoop loop;
    private final @Nullable PanelWatcher watcher;
    private Map<Integer, Action> keys;

    Desk(Plan plan, Window window, FrameLoop loop) {
        this.window = window;
        this.loop = loop;
        flight = plan.flight();
        report = plan.report();
        keys = Keys.inWindow(plan.panel().wiring().keys());
        Path file = plan.panel().file();
        watcher = file == null || !Files.isRegularFile(file)
                ? null
                : new PanelWatcher(file, plan.panel().text(), plan.report());
    }

    /** Applies what has happened since the last frame. */
    void dispatch() {
        window.dispatch(this);
        if (watcher != null) {
            watcher.dispatch(this);
        }
    }

    @Override
    public void key(String name) {
        loop.controls().perform(keys.getOrDefault(InputCodes.key(name), Action.NOTHING));
    }

    @Override
    public void tap(float x, float y) {
        loop.tap(x, y);
    }

    @Override
    public void turn(int clicks) {
        loop.controls().turn(clicks);
    }

    @Override
    public void quit() {
        loop.controls().perform(Action.QUIT);
    }

    @Override
    public void reloaded(PanelFile panel) {
        keys = Keys.inWindow(panel.wiring().keys());
        try {
            flight.prepareFor(panel);
        } catch (IOException e) {
            // The page says that it has no terrain.
            report.accept(String.valueOf(e.getMessage()));
        }
        loop.setLayout(flight.layoutOf(panel));
        loop.setCaution("");
    }

    @Override
    public void refused(String caution) {
        loop.setCaution(caution);
    }

    @Override
    public void close() {
        if (watcher != null) {
            watcher.close();
        }
    }
}
