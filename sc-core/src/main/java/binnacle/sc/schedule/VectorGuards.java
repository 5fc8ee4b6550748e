package binnacle.sc.schedule;

import binnacle.sc.data.Species;
import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a Java runtime needs before vector kernels are worth warming up. */
public final class VectorGuards {
    public static final String NO_MODULE =
            "the vector module is missing: run java with --add-modules jdk.incubator.vector";

    private VectorGuards() {}

    public static boolean hasModule() {
        return ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();
    }

    /** Why vector code would not be compiled here, or null if it should be. */
    public static @Nullable String obstacle() {
        if (!hasModule()) {
            return NO_MODULE;
        }
        if (!hasManagement()) {
            return "the jdk.management module is missing, so allocation cannot be checked";
        }
        if (!System.getProperty("java.vm.name", "").contains("Server")
                || isSet("UseCompiler", "false")
                || isSet("UseJVMCICompiler", "true")
                || option("CompilationMode").startsWith("quick")
                || (isSet("TieredCompilation", "true") && !isSet("TieredStopAtLevel", "4"))) {
            return "this Java runtime does not use the C2 compiler";
        }
        return Species.machineBits() < 128 ? "this Java runtime has no vectors of 128 bits" : null;
    }

    /** Whether the JVM's options forbid it to inline the vector kernels, as the launcher's do. */
    static boolean keepsKernelsApart() {
        String commands = hasManagement() ? option("CompileCommand") : "";
        for (String stage : List.of("coverage", "shading", "output")) {
            if (!commands.contains("dontinline,binnacle.sc." + stage + ".Vector*::*")) {
                return false;
            }
        }
        return true;
    }

    private static boolean hasManagement() {
        return ModuleLayer.boot().findModule("jdk.management").isPresent();
    }

    private static boolean isSet(String name, String value) {
        return option(name).equals(value);
    }

    private static String option(String name) {
        try {
            HotSpotDiagnosticMXBean vm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            return vm == null ? "" : vm.getVMOption(name).getValue();
        } catch (IllegalArgumentException unknownHere) {
            return "";
        }
    }
}
