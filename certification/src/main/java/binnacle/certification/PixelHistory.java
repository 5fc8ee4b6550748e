package binnacle.certification;

import static binnacle.sc.GL.GL_ALPHA_TEST;
import static binnacle.sc.GL.GL_BLEND;
import static binnacle.sc.GL.GL_COLOR_BUFFER_BIT;
import static binnacle.sc.GL.GL_DEPTH_TEST;
import static binnacle.sc.GL.GL_RGBA;
import static binnacle.sc.GL.GL_SCISSOR_TEST;
import static binnacle.sc.GL.GL_STENCIL_TEST;
import static binnacle.sc.GL.GL_UNSIGNED_BYTE;
import static binnacle.sc.GL.GL_ZERO;

import binnacle.sc.GlContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.List;
import java.util.StringJoiner;

/**
 * The draws of a frame that cover one pixel, and what each did to it. A draw may leave the colour as it was, so coverage
 * is found in runs of their own, in which every fragment turns a white picture black.
 */
// [impl->req~explain-pixel~1]
final class PixelHistory {
    private static final String WHITE = "#ffffffff";

    private final Trace trace;
    private final int frame;
    private final int x;
    private final int yFromBottom;

    PixelHistory(Trace trace, int frame, int x, int y) {
        this.trace = trace;
        this.frame = frame;
        this.x = x;
        this.yFromBottom = trace.config().height() - 1 - y;
    }

    List<String> lines() {
        BitSet covering = drawsThatBlacken(false);
        BitSet passing = drawsThatBlacken(true);
        List<String> lines = new ArrayList<>();
        try (Stepper stepper = new Stepper(trace)) {
            stepper.skipTo(frame);
            String colour = colour(stepper.gl);
            lines.add(colour + "  at the start");
            for (int draw = 1; stepper.nextDraw(frame); draw++) {
                if (covering.get(draw)) {
                    String before = colour;
                    colour = colour(stepper.gl);
                    boolean hidden = !passing.get(draw) && stepper.drawCall() != Call.glClear;
                    String outcome = hidden ? hiddenBy(stepper.gl) : colour.equals(before) ? "; no change" : "";
                    lines.add(colour + "  draw " + draw + ", " + stepper.describeDraw() + outcome);
                }
            }
        }
        return lines;
    }

    /** The numbers of the draws that have a fragment at the pixel, before the tests or after them. */
    private BitSet drawsThatBlacken(boolean withTests) {
        BitSet draws = new BitSet();
        try (Stepper stepper = new Stepper(trace, (gl, calls, at) -> keepsItBlack(gl, calls, at, withTests))) {
            stepper.gl.glEnable(GL_BLEND);
            stepper.gl.glBlendFunc(GL_ZERO, GL_ZERO);
            stepper.skipTo(frame);
            whiten(stepper.gl);
            for (int draw = 1; stepper.nextDraw(frame); draw++) {
                if (!colour(stepper.gl).equals(WHITE)) {
                    draws.set(draw);
                    whiten(stepper.gl);
                }
            }
        }
        return draws;
    }

    private static boolean keepsItBlack(GlContext gl, CallList calls, int at, boolean withTests) {
        return switch (calls.call(at)) {
            case glBlendFunc, glColorMask, glClearColor -> true;
            case glEnable, glDisable ->
                switch (calls.integer(at, 0)) {
                    case GL_BLEND -> true;
                    case GL_ALPHA_TEST, GL_STENCIL_TEST, GL_DEPTH_TEST -> !withTests;
                    default -> false;
                };
            case glClear -> {
                // A clear of depth or stencil alone touches the pixel too.
                gl.glClear(calls.integer(at, 0) | GL_COLOR_BUFFER_BIT);
                yield true;
            }
            default -> false;
        };
    }

    private static void whiten(GlContext gl) {
        boolean scissoring = gl.glIsEnabled(GL_SCISSOR_TEST);
        gl.glDisable(GL_SCISSOR_TEST);
        gl.glClearColor(1, 1, 1, 1);
        gl.glClear(GL_COLOR_BUFFER_BIT);
        gl.glClearColor(0, 0, 0, 0);
        if (scissoring) {
            gl.glEnable(GL_SCISSOR_TEST);
        }
    }

    private static String hiddenBy(GlContext gl) {
        StringJoiner tests = new StringJoiner(" or ", "; stopped by the ", " test");
        int[] capabilities = {GL_ALPHA_TEST, GL_STENCIL_TEST, GL_DEPTH_TEST};
        String[] names = {"alpha", "stencil", "depth"};
        for (int i = 0; i < names.length; i++) {
            if (gl.glIsEnabled(capabilities[i])) {
                tests.add(names[i]);
            }
        }
        return tests.toString();
    }

    private String colour(GlContext gl) {
        byte[] rgba = new byte[4];
        gl.glReadPixels(x, yFromBottom, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, rgba);
        return "#" + HexFormat.of().formatHex(rgba);
    }
}
