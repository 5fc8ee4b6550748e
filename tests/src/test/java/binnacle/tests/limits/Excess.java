package binnacle.tests.limits;

/** A command line that goes past a limit, and how it must end. */
record Excess(String command, int exitCode, String message) {
    Excess(String command, String message) {
        this(command, 2, message);
    }
}
