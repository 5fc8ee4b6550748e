package binnacle.instruments.panel;

import binnacle.instruments.Instrument;
import binnacle.instruments.Options;
import binnacle.instruments.canvas.Canvas;
import binnacle.instruments.vision.Scenic;
import binnacle.instruments.vision.World;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An instrument in its place on the screen. One that throws is crossed out from then on, and the rest fly on. */
// [impl->req~failed-instrument~1]
final class Slot {
    private final Instrument instrument;
    private final String name;
    private final double left;
    private final double top;
    private final double right;
    private final double bottom;
    private @Nullable RuntimeException fault;

    Slot(Placement placement, Canvas canvas, PanelLayout layout, Scenery scenery) {
        Options options = new Options(placement.options());
        instrument = Catalog.create(placement.kind(), options);
        List<Options.Mistake> mistakes = options.mistakes();
        if (!mistakes.isEmpty()) {
            Options.Mistake first = mistakes.get(0);
            throw new IllegalArgumentException(placement.kind() + ": " + first.key() + " " + first.problem());
        }
        try {
            instrument.install(layout.aircraft(), layout.units());
        } catch (RuntimeException e) {
            throw new IllegalArgumentException(placement.kind() + " cannot be installed: " + e, e);
        }
        World world = scenery.world();
        if (world != null && instrument instanceof Scenic scenic) {
            scenic.install(world);
        }
        name = placement.kind().substring(placement.kind().lastIndexOf('.') + 1);
        left = Math.rint(placement.x() * canvas.width());
        top = Math.rint(placement.y() * canvas.height());
        right = Math.rint((placement.x() + placement.width()) * canvas.width());
        bottom = Math.rint((placement.y() + placement.height()) * canvas.height());
    }

    @Nullable
    RuntimeException fault() {
        return fault;
    }

    void observe(PanelFrame frame) {
        try {
            if (fault == null) {
                instrument.observe(frame);
            }
        } catch (RuntimeException e) {
            fault = e;
        }
    }

    void draw(Canvas canvas, PanelFrame frame) {
        if (right <= left || bottom <= top) {
            return;
        }
        if (fault == null) {
            int mark = canvas.save();
            frame.enter(left, top, right, bottom);
            try {
                instrument.draw(canvas, frame);
                canvas.restore(mark);
            } catch (RuntimeException e) {
                fault = e;
                canvas.reset();
            }
        }
        if (fault != null) {
            canvas.save();
            frame.enter(left, top, right, bottom);
            frame.crossOut(name, "FAULT");
            canvas.restore();
        }
    }
}
