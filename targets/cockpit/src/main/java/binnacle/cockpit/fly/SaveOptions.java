package binnacle.cockpit.fly;

import binnacle.cockpit.cli.Refusal;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The files that take the place of a display. */
final class SaveOptions {
    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Save instead of showing: F.png is one frame, or an animation with --seconds;"
                    + " F.gif is an animation.")
    @Nullable
    Path out;

    @Option(names = "--record", paramLabel = "F.trace", description = "Save the OpenGL calls instead of showing.")
    @Nullable
    Path trace;

    boolean isAsked() {
        return out != null || trace != null;
    }

    boolean isGif() {
        return extension(out).equals(".gif");
    }

    void check(ScreenOptions screen) {
        String extension = extension(out);
        if (!extension.isEmpty() && !isGif() && !extension.equals(".png") && !extension.equals(".apng")) {
            throw new Refusal("--out " + out + ": the name must end in .png or .gif");
        }
        // A slip such as "fly --record flight.tlog" must not overwrite the flight.
        if (!extension(trace).isEmpty() && !extension(trace).equals(".trace")) {
            throw new Refusal("--record " + trace + ": the name must end in .trace (--log records a live flight)");
        }
        if (isAsked() && screen.namesDisplay()) {
            throw new Refusal((out == null ? "--record" : "--out") + " saves instead of showing; leave out --display");
        }
    }

    private static String extension(@Nullable Path file) {
        String name = file == null ? "" : String.valueOf(file.getFileName());
        return name.contains(".") ? name.substring(name.lastIndexOf('.')).toLowerCase(Locale.ROOT) : "";
    }
}
