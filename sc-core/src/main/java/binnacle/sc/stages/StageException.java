package binnacle.sc.stages;

/**
 * A program's stage threw its {@linkplain #getCause cause}. What that stage was working on is not drawn, and the context
 * stays usable. The next {@code finishFrame}, {@code glFinish} or {@code glReadPixels} throws this, on the caller's
 * thread, for the first such failure.
 */
public final class StageException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The stage is named in words, as in "pixel shader". */
    public StageException(String stage, Throwable cause) {
        super("the " + stage + " threw " + cause, cause);
    }
}
