package binnacle.cockpit.traces;

import binnacle.certification.TraceDebugger;
import binnacle.cockpit.cli.Refusal;
import binnacle.cockpit.cli.RenderOptions;
import binnacle.display.Png;
import binnacle.sc.GlConfig;
import binnacle.sc.Picture;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code binnacle render}. */
@Command(description = "Draw one frame of a trace of OpenGL calls, and save it as a PNG.")
public final class RenderCommand implements Callable<Integer> {
    @Parameters(paramLabel = "TRACE", description = "The trace to play.")
    Path trace = Path.of("");

    @Option(names = "--frame", paramLabel = "N", description = "Play frames 0 to N and save the last. Default: 0.")
    int frame;

    @Option(names = "--out", paramLabel = "F.png", description = "Where to save the picture.")
    @Nullable
    Path out;

    @Option(
            names = "--importance",
            paramLabel = "F.png",
            description = "With --samples, save a picture of the pixels that got them, in yellow.")
    @Nullable
    Path importance;

    @Option(
            names = "--explain",
            paramLabel = "X,Y",
            description = "List the draws that touch this pixel, counted from the top left.")
    @Nullable
    String explain;

    @Option(names = "--strict", description = Playback.STRICT_HELP)
    boolean strict;

    @Mixin
    RenderOptions options = new RenderOptions();

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() throws IOException {
        check();
        try (Playback playback =
                new Playback(trace, options, strict, spec.commandLine().getErr())) {
            if (frame < 0 || frame >= playback.frameCount()) {
                throw new Refusal(
                        "--frame " + frame + ": " + trace + " has frames 0 to " + (playback.frameCount() - 1));
            }
            playback.protectFrom("--out", out);
            playback.protectFrom("--importance", importance);
            Pixel pixel =
                    explain == null ? null : Pixel.parse(explain, playback.gl().config());
            for (int earlier = 0; earlier < frame; earlier++) {
                playback.nextFrame();
            }
            Picture picture = playback.nextFrame();
            if (pixel != null) {
                explain(playback, pixel, picture);
            }
            if (out != null) {
                Png.write(picture, out);
            }
            if (importance != null) {
                Png.write(Importance.of(picture, playback.gl().statistics()), importance);
            }
            return playback.exitCode();
        }
    }

    private void check() {
        if (out == null && explain == null && importance == null) {
            throw new Refusal("render: say where to save the picture, with --out F.png");
        }
        if (explain != null && strict) {
            throw new Refusal("--explain: not with --strict, as it needs calls beyond the profile");
        }
        if (importance != null && options.samplesOr(1) == 1) {
            throw new Refusal("--importance: no pixel is chosen without --samples 4, 8 or 16");
        }
        if (importance != null
                && out != null
                && importance
                        .toAbsolutePath()
                        .normalize()
                        .equals(out.toAbsolutePath().normalize())) {
            throw new Refusal("--importance " + importance + ": --out names the same file");
        }
    }

    private void explain(Playback playback, Pixel pixel, Picture picture) {
        PrintWriter lines = spec.commandLine().getOut();
        try {
            TraceDebugger.explain(playback.trace(), frame, pixel.x, pixel.y).forEach(lines::println);
        } catch (IllegalArgumentException e) {
            throw new Refusal(trace + ": " + e.getMessage());
        }
        int rgba = Integer.rotateLeft(picture.pixel(pixel.x, pixel.y), Byte.SIZE);
        lines.printf("#%08x  in the picture%s%n", rgba, playback.gl().config().samples() > 1 ? ", anti-aliased" : "");
    }

    private record Pixel(int x, int y) {
        static Pixel parse(String text, GlConfig target) {
            Matcher numbers =
                    Pattern.compile("\\s*(\\d{1,5})\\s*,\\s*(\\d{1,5})\\s*").matcher(text);
            if (numbers.matches()) {
                Pixel pixel = new Pixel(Integer.parseInt(numbers.group(1)), Integer.parseInt(numbers.group(2)));
                if (pixel.x < target.width() && pixel.y < target.height()) {
                    return pixel;
                }
            }
            throw new Refusal("--explain " + text + ": must be from 0,0 to " + (target.width() - 1) + ","
                    + (target.height() - 1));
        }
    }
}
