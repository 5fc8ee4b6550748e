package binnacle.cockpit.cli;

import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Reads arguments in the one way that all commands share. */
public final class Arguments {
    private Arguments() {}

    /** Teaches a command line, and the subcommands that it has by now, how values are written. */
    public static CommandLine configure(CommandLine command) {
        return command.registerConverter(Size.class, Size::parse)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true);
    }

    /** Fills in an object's options. Of an option that is given twice, the later value counts. */
    public static <T> T fill(T options, List<String> arguments) {
        try {
            configure(new CommandLine(options))
                    .setOverwrittenOptionsAllowed(true)
                    .parseArgs(arguments.toArray(String[]::new));
            return options;
        } catch (ParameterException e) {
            throw new Refusal(String.valueOf(e.getMessage()));
        }
    }
}
