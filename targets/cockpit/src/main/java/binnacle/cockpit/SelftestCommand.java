package binnacle.cockpit;

import binnacle.sc.GlConfig;
import binnacle.sc.GlContext;
import binnacle.sc.KernelStatus;
import binnacle.sc.SelfCheck;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code binnacle selftest}. */
// [impl->req~selftest-command~1]
@Command(
        description = "Check that every kernel in use on this machine gives the known bits.",
        footer = "%nExit code: 0 if they all do, 1 if not.")
final class SelftestCommand implements Callable<Integer> {
    @Option(names = "--quick", description = "Only the short form that fly runs at its start, on the scalar kernels.")
    private boolean quick;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        if (!quick) {
            out.println("Checking the scalar kernels, and the vector ones once they are compiled.");
        }
        SelfCheck result = quick ? SelfCheck.quick() : SelfCheck.full();
        for (SelfCheck.Check check : result.checks()) {
            out.println((check.passed() ? "ok      " : "FAILED  ") + check.name());
        }
        if (!quick) {
            noteUnusedVectors(out);
        }
        long failed = result.checks().stream().filter(check -> !check.passed()).count();
        out.println(
                result.passed()
                        ? "All " + result.checks().size() + " checks passed."
                        : failed + " of " + result.checks().size()
                                + " checks FAILED: this machine or its Java draws wrong"
                                + " pixels. Try binnacle doctor, and another Java runtime.");
        return result.passed() ? 0 : 1;
    }

    private static void noteUnusedVectors(PrintWriter out) {
        // The full form has warmed the kernels of a context with samples, which are all that there are.
        GlConfig config = GlConfig.of(1, 1).samples(4).retainedTriangles(1).textureBytes(0);
        try (GlContext gl = new GlContext(config)) {
            KernelStatus status = gl.kernelStatus();
            if (!status.vector()) {
                out.println("note    the vector kernels are not in use: " + status.reason());
            }
        }
    }
}
