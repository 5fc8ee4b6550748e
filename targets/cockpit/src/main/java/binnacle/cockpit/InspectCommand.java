package binnacle.cockpit;

import binnacle.cockpit.cli.Refusal;
import binnacle.flightdata.feed.Inspection;
import binnacle.flightdata.feed.Source;
import binnacle.flightdata.feed.SourceException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code binnacle inspect}. */
@Command(description = "Tell why something is crossed out: what a source sends, how often, and what is missing.")
final class InspectCommand implements Callable<Integer> {
    private static final int SECONDS_MAX = 86_400;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Parameters(
            paramLabel = "SOURCE",
            description = "A recording, - (standard input), udp:PORT, tcp:HOST:PORT, serial:DEVICE:BAUD or xplane:HOST,"
                    + " with its options after commas. Or an SRTM terrain tile (.hgt).")
    private String source = "";

    @Option(names = "--format", paramLabel = "NAME", description = "The source's format, if it is not to be detected.")
    private @Nullable String format;

    @Option(names = "--seconds", paramLabel = "S", description = "How long to listen to a link. Default: 5.")
    private double seconds = 5;

    @Option(names = "--json", description = "Print the report as JSON.")
    private boolean json;

    @Override
    public Integer call() throws SourceException {
        if (!(seconds > 0 && seconds <= SECONDS_MAX)) {
            throw new Refusal("--seconds: it must be above 0, and at most " + SECONDS_MAX);
        }
        Source parsed = Source.parse(source);
        Inspection inspection = Inspection.of(format == null ? parsed : parsed.with("format", format), seconds);
        spec.commandLine().getOut().print(json ? inspection.json() : inspection.text());
        return 0;
    }
}
