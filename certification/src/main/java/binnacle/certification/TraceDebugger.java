package binnacle.certification;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * Follows a frame draw by draw, also through display lists, at one sample a pixel. The answers are lines for people to
 * read, and their wording may change. Draws are counted from 1; a clear is one too.
 *
 * <p>Both methods throw {@link IllegalArgumentException} if the lists are too large to follow.
 */
public final class TraceDebugger {
    private TraceDebugger() {}

    /** The draws that cover a pixel, counted from the top left, each with the colour that it left, as #rrggbbaa. */
    public static List<String> explain(Trace trace, int frame, int x, int y) {
        return new PixelHistory(
                        trace,
                        Objects.checkIndex(frame, trace.frameCount()),
                        Objects.checkIndex(x, trace.config().width()),
                        Objects.checkIndex(y, trace.config().height()))
                .lines();
    }

    /** The first draw after which the pictures of traces A and B differ, and the first call before it that differs. */
    // [impl->req~diff-finds-the-draw~1]
    public static List<String> firstDifference(Trace a, Trace b, int frame) {
        Objects.checkIndex(frame, Math.min(a.frameCount(), b.frameCount()));
        List<String> lines = new ArrayList<>();
        try (Stepper first = new Stepper(a);
                Stepper second = new Stepper(b)) {
            first.skipTo(frame);
            second.skipTo(frame);
            lines.addAll(firstDraw(first, second, frame));
            // The cause is most likely in this frame, but state carries over from the set-up and earlier frames.
            List<String> call = firstCall(a, a.startOf(frame), first.place(), b, b.startOf(frame), second.place());
            boolean inFrame = frame > 0 && !call.isEmpty();
            lines.addAll(inFrame ? call : firstCall(a, 0, first.place(), b, 0, second.place()));
        }
        return lines;
    }

    private static List<String> firstDraw(Stepper a, Stepper b, int frame) {
        for (int draw = 1; ; draw++) {
            boolean inA = a.nextDraw(frame);
            boolean inB = b.nextDraw(frame);
            if (!inA && !inB) {
                return List.of("No draw differs at one sample a pixel.");
            }
            if (!Arrays.equals(a.gl.finishFrame().pixels(), b.gl.finishFrame().pixels())) {
                return List.of(
                        "Draw " + draw + " is the first after which the pictures differ:",
                        "  A, " + (inA ? a.describeDraw() : "no more draws"),
                        "  B, " + (inB ? b.describeDraw() : "no more draws"));
            }
        }
    }

    private static List<String> firstCall(Trace traceA, int fromA, int endA, Trace traceB, int fromB, int endB) {
        CallList a = traceA.calls();
        CallList b = traceB.calls();
        int atA = fromA;
        int atB = fromB;
        while (atA < endA && atB < endB && CallText.isSame(a, atA, b, atB)) {
            atA = a.next(atA);
            atB = b.next(atB);
        }
        if (atA == endA && atB == endB) {
            return List.of();
        }
        String data = atA < endA && atB < endB ? CallText.dataDifference(a, atA, b, atB) : "";
        return List.of(
                "The first call that differs" + (data.isEmpty() ? ":" : ", where " + data + ":"),
                "  A, " + (atA < endA ? CallText.of(a, atA) : "no more calls"),
                "  B, " + (atB < endB ? CallText.of(b, atB) : "no more calls"));
    }
}
