package binnacle.cockpit;

import binnacle.cockpit.cli.ClassPathOption;
import binnacle.cockpit.cli.Errors;
import binnacle.cockpit.panel.PanelFile;
import binnacle.cockpit.panel.PanelMistakes;
import binnacle.cockpit.panel.PanelText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

// picocli fills the fields.
@SuppressWarnings("NullAway.Init")
@Command(description = "List every mistake in a panel file. Opens no source and no device.")
final class CheckCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "The panel file.")
    private Path file;

    @Mixin
    private ClassPathOption classPath;

    @Override
    public Integer call() throws IOException {
        classPath.install();
        try {
            PanelFile panel = PanelFile.parse(file, PanelText.read(file));
            int pages = panel.layout().pages().size();
            int sources = panel.sources().size();
            spec.commandLine()
                    .getOut()
                    .println("No mistakes: " + counted(pages, "page") + ", " + counted(sources, "source") + ".");
            return 0;
        } catch (PanelMistakes mistakes) {
            mistakes.all().forEach(mistake -> Errors.report(spec.commandLine().getErr(), mistake));
            return Errors.BAD_INPUT;
        }
    }

    private static String counted(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
