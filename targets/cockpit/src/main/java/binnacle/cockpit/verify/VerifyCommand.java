package binnacle.cockpit.verify;

import binnacle.cockpit.cli.ClassPathOption;
import binnacle.cockpit.cli.Errors;
import binnacle.cockpit.cli.Refusal;
import binnacle.cockpit.cli.RenderOptions;
import binnacle.cockpit.verify.Outcome.Verdict;
import binnacle.display.WholeFile;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code binnacle verify}. */
@Command(
        description = "Draw a folder's traces, panels and flights, and compare them with their golden pictures.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = "%nExit code: 0 if all match, 1 if a picture differs, 2 if a case cannot be checked.")
public final class VerifyCommand implements Callable<Integer> {
    private static final int TOLERANCE_MAX = 254;

    private interface Report {
        void write(String suite, List<Outcome> outcomes, Writer out) throws IOException;
    }

    @Parameters(paramLabel = "DIR", description = "A folder with traces, panel files and recordings, at any depth.")
    Path folder = Path.of("");

    @Option(names = "--update", description = "Accept what is drawn as the goldens, and delete those of no case.")
    boolean update;

    @Option(names = "--tolerance", paramLabel = "N", description = "Let a channel be off by N of 255. Default: 0.")
    int tolerance;

    @Option(names = "--goldens", paramLabel = "FOLDER", description = "Default: DIR/goldens.")
    @Nullable
    Path goldens;

    @Option(names = "--html", paramLabel = "F.html", description = "The report. Default: DIR/verify-report.html.")
    @Nullable
    Path html;

    @Option(names = "--junit", paramLabel = "F.xml", description = "The same for CI. Default: DIR/verify-report.xml.")
    @Nullable
    Path junit;

    @Mixin
    RenderOptions render = new RenderOptions();

    @Mixin
    ClassPathOption classPath = new ClassPathOption();

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() throws IOException {
        Path page = Objects.requireNonNullElse(html, folder.resolve("verify-report.html"));
        Path xml = Objects.requireNonNullElse(junit, folder.resolve("verify-report.xml"));
        Path accepted = Objects.requireNonNullElse(goldens, folder.resolve("goldens"));
        check(accepted, page, xml);
        classPath.install();
        Verifier verifier = new Verifier(accepted, tolerance, update);
        List<Case> cases = Suite.find(folder, accepted, renderArguments());
        if (update) {
            verifier.claimFolder();
        }
        List<Outcome> outcomes = new ArrayList<>();
        for (Case subject : cases) {
            outcomes.add(print(verifier.run(subject)));
        }
        verifier.leftOver().forEach(outcome -> outcomes.add(print(outcome)));
        save(HtmlReport::write, outcomes, page);
        save(JUnitReport::write, outcomes, xml);
        PrintWriter out = spec.commandLine().getOut();
        out.println(Outcome.summary(outcomes));
        boolean failed = Outcome.count(outcomes, Verdict.FAILED) > 0;
        if (failed || Outcome.count(outcomes, Verdict.UPDATED) > 0) {
            out.println("Look at " + page + (failed ? "; --update accepts the new pictures." : "."));
        }
        return Outcome.count(outcomes, Verdict.ERROR) > 0 ? Errors.BAD_INPUT : failed ? 1 : 0;
    }

    private void check(Path accepted, Path page, Path xml) throws IOException {
        if (folder.toString().isEmpty() || !Files.isDirectory(folder)) {
            throw new Refusal(
                    folder + (Files.isRegularFile(folder) ? ": is a file; name its folder" : ": no such folder"));
        }
        if (Files.exists(accepted) && (!Files.isDirectory(accepted) || Files.isSameFile(accepted, folder))) {
            throw new Refusal(accepted + ": the goldens need a folder of their own");
        }
        if (tolerance < 0 || tolerance > TOLERANCE_MAX) {
            throw new Refusal("--tolerance " + tolerance + ": must be from 0 to " + TOLERANCE_MAX);
        }
        // A slip must not overwrite a trace or a flight.
        if (!page.toString().matches("(?is).*\\.html?") || !xml.toString().matches("(?is).*\\.xml")) {
            throw new Refusal("the name after --html must end in .html, and that after --junit in .xml");
        }
        render.check();
    }

    /** Each case reads them again, with its own after them. */
    private List<String> renderArguments() {
        List<String> arguments = new ArrayList<>();
        for (OptionSpec option :
                Objects.requireNonNull(spec.mixins().get("render")).options()) {
            option.originalStringValues().forEach(value -> arguments.add(option.longestName() + "=" + value));
        }
        return arguments;
    }

    private Outcome print(Outcome outcome) {
        PrintWriter out = spec.commandLine().getOut();
        outcome.notes().forEach(note -> Errors.report(spec.commandLine().getErr(), note));
        out.printf("%-7s  %s%n", outcome.verdict().name().toLowerCase(Locale.ROOT), Errors.oneLine(outcome.name));
        outcome.lines().forEach(line -> out.println("           " + Errors.oneLine(line)));
        return outcome;
    }

    private void save(Report report, List<Outcome> outcomes, Path file) throws IOException {
        String suite = String.valueOf(folder.toAbsolutePath().normalize().getFileName());
        Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
        WholeFile.write(file, stream -> {
            Writer out = new OutputStreamWriter(stream, StandardCharsets.UTF_8);
            report.write(suite, outcomes, out);
            out.flush();
        });
    }
}
