package binnacle.cockpit.fly;

import binnacle.cockpit.cli.RenderOptions;
import binnacle.cockpit.panel.PanelFile;
import binnacle.display.Display;
import binnacle.flightdata.feed.Source;
import binnacle.sc.Picture;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import picocli.CommandLine;

/** An open flight, and a display that keeps what a framebuffer would: only the cells that are marked as changed. */
class Rig implements Display {
    final List<String> reports = new CopyOnWriteArrayList<>();
    final Plan plan;
    boolean plugged = true;
    int presented;
    int failAtFrame = -1;
    private Picture shown;

    Rig(String source, String panelName) throws IOException {
        PanelFile panel = PanelFile.load(panelName);
        Flight flight = Flight.open(List.of(Source.parse(source)), null, reports::add);
        flight.prepareFor(panel);
        RenderOptions render = CommandLine.populateCommand(new RenderOptions(), "--threads=1", "--kernels=SCALAR");
        plan = new Plan(flight, panel, panel.display(), new TimeOptions(), new ScreenOptions(), render, reports::add);
        resize(320, 240);
    }

    final void resize(int width, int height) {
        shown = Picture.of(width, height, new int[width * height]);
    }

    /** Runs a whole session on this screen, against the clock. */
    final void fly(double seconds, Path settingsFile, String... renderOptions) throws IOException {
        new CommandLine(plan.render()).setCaseInsensitiveEnumValuesAllowed(true).parseArgs(renderOptions);
        plan.time().seconds = seconds;
        plan.screen().settingsFile = settingsFile;
        Session.run(plan, this, new StopSignal());
    }

    Picture shown() {
        return shown.copy();
    }

    @Override
    public boolean ready() {
        return plugged;
    }

    @Override
    public int width() {
        return shown.width();
    }

    @Override
    public int height() {
        return shown.height();
    }

    @Override
    public void present(Picture picture) {
        if (presented == failAtFrame) {
            throw new IllegalStateException("broken screen");
        }
        int cell = Picture.CELL_SIZE;
        for (int y = 0; y < height(); y++) {
            for (int x = 0; x < width(); x += cell) {
                if (picture.cellChanged(x / cell, y / cell)) {
                    int at = y * width() + x;
                    System.arraycopy(picture.pixels(), at, shown.pixels(), at, Math.min(cell, width() - x));
                }
            }
        }
        presented++;
    }

    @Override
    public void close() {
        plan.flight().close();
    }
}
