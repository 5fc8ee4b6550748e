package binnacle.cockpit.cli;

/** A bad file or option. The user sees the message as one line, and the exit code is 2. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The message names the place and then the cause: {@code "--frame 9: a.trace has only 3 frames"}. */
    public Refusal(String message) {
        super(message);
    }
}
