package binnacle.cockpit.traces;

import binnacle.certification.PictureDifference;
import binnacle.certification.TraceDebugger;
import binnacle.cockpit.cli.Refusal;
import binnacle.cockpit.cli.RenderOptions;
import binnacle.display.Png;
import binnacle.sc.Picture;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code binnacle diff}. */
@Command(
        description = "Find the first frame, draw and call in which two traces differ.",
        footer = "%nExit code: 0 if they draw the same pictures, 1 if not, 2 for a bad file.")
public final class DiffCommand implements Callable<Integer> {
    private static final int DIFFERENT = 1;

    @Parameters(index = "0", paramLabel = "A.trace", description = "The trace that is right.")
    Path first = Path.of("");

    @Parameters(index = "1", paramLabel = "B.trace", description = "The trace to compare with it.")
    Path second = Path.of("");

    @Option(names = "--out", paramLabel = "F.png", description = "Save that frame, with the differences in magenta.")
    @Nullable
    Path picture;

    @Mixin
    RenderOptions options = new RenderOptions();

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() throws IOException {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        try (Playback a = new Playback(first, options, false, err);
                Playback b = new Playback(second, options, false, err)) {
            a.protectFrom("--out", picture);
            b.protectFrom("--out", picture);
            int frames = Math.min(a.frameCount(), b.frameCount());
            for (int frame = 0; frame < frames; frame++) {
                Picture inA = a.nextFrame();
                Picture inB = b.nextFrame();
                if (inA.width() != inB.width() || !Arrays.equals(inA.pixels(), inB.pixels())) {
                    describe(frame, inA, inB, out);
                    if (inA.width() == inB.width() && inA.height() == inB.height()) {
                        printDraw(a, b, frame, out);
                    }
                    return DIFFERENT;
                }
            }
            if (a.frameCount() != b.frameCount()) {
                out.println("Frame " + frames + " is the first that differs: only "
                        + (a.frameCount() > frames ? "A" : "B") + " has it.");
                return DIFFERENT;
            }
            out.println("The pictures are the same; frames compared: " + frames + ".");
            return 0;
        }
    }

    private void describe(int frame, Picture a, Picture b, PrintWriter out) throws IOException {
        PictureDifference difference = new PictureDifference(a, b, 0);
        if (picture != null) {
            Png.write(difference.picture(), picture);
        }
        out.println("Frame " + frame + " is the first that differs. In B, "
                + (difference.count() == 0 ? "only alpha differs" : difference) + ".");
    }

    private void printDraw(Playback a, Playback b, int frame, PrintWriter out) {
        try {
            TraceDebugger.firstDifference(a.trace(), b.trace(), frame).forEach(out::println);
        } catch (IllegalArgumentException e) {
            throw new Refusal(first + " or " + second + ": " + e.getMessage());
        }
    }
}
