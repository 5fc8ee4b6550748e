package binnacle.cockpit.traces;

import binnacle.certification.GlEnums;
import binnacle.cockpit.cli.Errors;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.BitSet;

/** Reports the GL errors that a trace raises, each line once however often it is played. */
final class GlErrorLog {
    private static final int LINES_SHOWN_MAX = 20;

    private final Path trace;
    private final PrintWriter err;
    private final BitSet linesSeen = new BitSet();
    private int lineCount;

    GlErrorLog(Path trace, PrintWriter err) {
        this.trace = trace;
        this.err = err;
    }

    void add(int line, String call, int error, String reason) {
        if (linesSeen.get(line)) {
            return;
        }
        linesSeen.set(line);
        if (++lineCount <= LINES_SHOWN_MAX) {
            Errors.report(err, trace + ": line " + line + ": " + GlEnums.nameOf(error) + " in " + call + ": " + reason);
        }
    }

    boolean isEmpty() {
        return lineCount == 0;
    }

    void reportRest() {
        if (lineCount > LINES_SHOWN_MAX) {
            Errors.report(err, trace + ": " + (lineCount - LINES_SHOWN_MAX) + " more lines raised GL errors");
        }
    }
}
