package binnacle.cockpit.doctor;

import binnacle.sc.KernelStatus;
import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/** What the Java runtime makes of this CPU. */
final class RuntimeChecks {
    private static final String TOP_TIER = "4";

    private RuntimeChecks() {}

    static void compiler(Report report) {
        String runtime =
                System.getProperty("java.vm.name") + " " + Runtime.version() + " on " + System.getProperty("os.arch")
                        + ", cores: " + Runtime.getRuntime().availableProcessors();
        if (ManagementFactory.getCompilationMXBean() == null) {
            report.problem(
                    "Compiler",
                    "none, only an interpreter: " + runtime,
                    "Use a 64-bit system, or an image built with --jdk and a JDK that has a compiler; and no -Xint.");
        } else if (!optimises()) {
            report.problem(
                    "Compiler",
                    "only the quick one, C1: " + runtime,
                    "Use a server JVM, with no -XX:TieredStopAtLevel in JAVA_TOOL_OPTIONS.");
        } else {
            report.fine("Compiler", "C2: " + runtime);
        }
    }

    private static boolean optimises() {
        try {
            HotSpotDiagnosticMXBean options = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            // Only a JVM with C2 has MaxVectorSize.
            return options.getVMOption("MaxVectorSize") != null
                    && options.getVMOption("TieredStopAtLevel").getValue().equals(TOP_TIER);
        } catch (IllegalArgumentException noSuchOption) {
            return false;
        }
    }

    static void vectors(Report report, KernelStatus status) {
        if (status.vector()) {
            report.fine("Vectors", status.vectorBits() + " bits wide");
        } else {
            report.note("Vectors", "not used, so the same picture takes longer: " + status.reason());
        }
    }
}
