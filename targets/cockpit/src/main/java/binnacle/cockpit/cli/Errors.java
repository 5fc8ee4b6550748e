package binnacle.cockpit.cli;

import binnacle.display.WholeFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The one way in which every command fails. */
// [impl->req~refusals~1]
public final class Errors {
    /** The exit code for a bad file or option. */
    public static final int BAD_INPUT = 2;

    private static final int OWN_FAULT = 1;

    private Errors() {}

    /** Reports a mistake on the command line. */
    public static int badUsage(ParameterException mistake, String[] arguments) {
        CommandLine command = mistake.getCommandLine();
        if (arguments.length == 0) {
            command.usage(command.getErr());
            return BAD_INPUT;
        }
        report(command.getErr(), explain(mistake));
        return BAD_INPUT;
    }

    private static String explain(ParameterException mistake) {
        CommandSpec command = mistake.getCommandLine().getCommandSpec();
        if (mistake instanceof UnmatchedArgumentException unmatched) {
            String word = unmatched.getUnmatched().getFirst();
            if (word.startsWith("-")) {
                String option = word.split("=", 2)[0];
                return "unknown option " + option
                        + Spelling.advice(option, command.optionsMap().keySet());
            }
            if (!command.subcommands().isEmpty()) {
                return "unknown command \"" + word + "\""
                        + Spelling.advice(word, command.subcommands().keySet());
            }
        }
        return mistake.getMessage() + " (see " + command.qualifiedName() + " --help)";
    }

    /** Reports what a command threw. Only a fault of Binnacle's own comes with a stack trace. */
    public static int failed(Exception failure, CommandLine command, ParseResult parsed) {
        if (isBadInput(failure)) {
            report(command.getErr(), describe(failure));
            return BAD_INPUT;
        }
        report(command.getErr(), "internal error; please report it with the lines below");
        failure.printStackTrace(command.getErr());
        return OWN_FAULT;
    }

    /** Whether a file or an option is to blame, and not Binnacle. */
    public static boolean isBadInput(Exception failure) {
        return failure instanceof Refusal
                || failure instanceof IOException
                || failure instanceof UncheckedIOException
                || failure instanceof InvalidPathException;
    }

    /** Reports that the input needs a larger heap. */
    public static int outOfMemory(PrintWriter err) {
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        report(err, "this needs more than the " + megabytes + " MB of heap; raise -Xmx in JAVA_TOOL_OPTIONS");
        return BAD_INPUT;
    }

    /** Prints a message as one line. */
    public static void report(PrintWriter err, String message) {
        err.println("binnacle: " + oneLine(message));
        err.flush();
    }

    /** The text without the line ends and control characters that a file or its name put into it. */
    public static String oneLine(String text) {
        return text.strip().replaceAll("\\s*\\R\\s*", " ").replaceAll("\\p{Cc}", "?");
    }

    /** The place and the cause of a failure. The JDK's own file exceptions often carry the path alone. */
    public static String describe(Exception failure) {
        if (failure instanceof UncheckedIOException unchecked && unchecked.getCause() != null) {
            return describe(unchecked.getCause());
        }
        if (failure instanceof FileSystemException file) {
            return file.getFile() + ": " + WholeFile.cause(file);
        }
        return Objects.requireNonNullElse(failure.getMessage(), failure.toString());
    }
}
