package binnacle.cockpit.traces;

import binnacle.certification.GlEnums;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.function.Consumer;

/** Reports the GL errors that a trace raises, each line once however often it is played. */
final class GlErrorLog {
    private static final int LINES_SHOWN_MAX = 20;

    private final Path trace;
    private final Consumer<String> report;
    private final BitSet linesSeen = new BitSet();
    private int lineCount;

    GlErrorLog(Path trace, Consumer<String> report) {
        this.trace = trace;
        this.report = report;
    }

    void add(int line, String call, int error, String reason) {
        if (linesSeen.get(line)) {
            return;
        }
        linesSeen.set(line);
        if (++lineCount <= LINES_SHOWN_MAX) {
            report.accept(trace + ": line " + line + ": " + GlEnums.nameOf(error) + " in " + call + ": " + reason);
        }
    }

    boolean isEmpty() {
        return lineCount == 0;
    }

    void reportRest() {
        if (lineCount > LINES_SHOWN_MAX) {
            report.accept(trace + ": " + (lineCount - LINES_SHOWN_MAX) + " more lines raised GL errors");
        }
    }
}
