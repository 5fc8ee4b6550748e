package binnacle.cockpit;

import binnacle.cockpit.bench.BenchCommand;
import binnacle.cockpit.cli.Arguments;
import binnacle.cockpit.cli.Errors;
import binnacle.cockpit.doctor.DoctorCommand;
import binnacle.cockpit.fly.FlyCommand;
import binnacle.cockpit.traces.DiffCommand;
import binnacle.cockpit.traces.HashCommand;
import binnacle.cockpit.traces.RenderCommand;
import binnacle.cockpit.verify.VerifyCommand;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The {@code binnacle} command. */
public final class Main {
    /** The subcommands, in the order in which the help lists them. {@code FlyCommand} is {@code fly}. */
    private static final List<Class<?>> COMMANDS = List.of(
            FlyCommand.class,
            InspectCommand.class,
            CheckCommand.class,
            DoctorCommand.class,
            SelftestCommand.class,
            RenderCommand.class,
            HashCommand.class,
            BenchCommand.class,
            DiffCommand.class,
            VerifyCommand.class);

    private Main() {}

    /** Runs a command and ends the process with its exit code. */
    public static void main(String[] arguments) {
        // Otherwise picocli searches every jar for Groovy, and loads types that no option has.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        Charset charset = System.out.charset();
        System.exit(
                run(new PrintWriter(System.out, true, charset), new PrintWriter(System.err, true, charset), arguments));
    }

    /** Runs a command. Returns 0 on success, 2 for a bad file or option, and 1 for any other failure. */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        try {
            return commandLine(arguments).setOut(out).setErr(err).execute(arguments);
        } catch (OutOfMemoryError e) {
            return Errors.outOfMemory(err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static CommandLine commandLine(String[] arguments) {
        CommandLine binnacle = new CommandLine(topLevel());
        for (Class<?> type : commandsNeeded(arguments)) {
            CommandLine command = new CommandLine(type);
            command.getCommandSpec().addOption(helpOption());
            binnacle.addSubcommand(name(type), command);
        }
        return Arguments.configure(binnacle)
                .setUsageHelpWidth(100)
                .setParameterExceptionHandler(Errors::badUsage)
                .setExecutionExceptionHandler(Errors::failed);
    }

    /** Reading a command's annotations takes time, so only the help pays for all of them. */
    private static List<Class<?>> commandsNeeded(String[] arguments) {
        for (Class<?> type : COMMANDS) {
            if (arguments.length > 0 && name(type).equals(arguments[0])) {
                return List.of(type);
            }
        }
        return COMMANDS;
    }

    private static String name(Class<?> command) {
        return command.getSimpleName().replace("Command", "").toLowerCase(Locale.ROOT);
    }

    private static CommandSpec topLevel() {
        CommandSpec spec = CommandSpec.create().name("binnacle").addOption(helpOption());
        spec.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Print the version.")
                .build());
        spec.versionProvider(() -> new String[] {"binnacle " + version()});
        spec.usageMessage()
                .description("A cockpit display on a deterministic OpenGL SC software renderer. Not certified.")
                .footer("%nStart with: binnacle fly");
        return spec;
    }

    private static String version() {
        return Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(not packaged)");
    }

    private static OptionSpec helpOption() {
        return OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build();
    }
}
