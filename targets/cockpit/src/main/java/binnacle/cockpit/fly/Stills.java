package binnacle.cockpit.fly;

import binnacle.instruments.PilotSettings;
import binnacle.sc.Picture;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;

/** Single frames of an open flight, each as {@code fly --page --at --out} would save it. */
public final class Stills {
    /** Draws what it needs while the flight is open. */
    public interface User {
        /** Called once. */
        void use(Stills stills) throws IOException;
    }

    private final Plan plan;

    Stills(Plan plan) {
        this.plan = plan;
    }

    /** The page that was asked for, or else all of them, counted from 0. */
    public List<Integer> pages() {
        int asked = plan.screen().turnToPage(new PilotSettings(), plan.layout()).page();
        return plan.screen().namesPage()
                ? List.of(asked)
                : IntStream.range(0, plan.layout().pages().size()).boxed().toList();
    }

    /** The length of a recording. */
    public double seconds() {
        return (double) plan.flight().feed().durationNanos() / 1e9;
    }

    /** A page at a moment. */
    public Picture draw(int page, double seconds) throws IOException {
        return new Export(plan).still(TimeOptions.nanos(seconds), new PilotSettings().setPage(page));
    }
}
