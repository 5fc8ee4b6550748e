package binnacle.sc;

/** Hears of every GL error, also of those that {@code glGetError} would not keep. It must not call the context. */
@FunctionalInterface
public interface DebugListener {
    /**
     * Called on the thread of the failing call, before that returns.
     *
     * @param call the C name, such as {@code glTexImage2D}; within a display list, that of the listed call
     * @param error such as {@link GL#GL_INVALID_ENUM}
     * @param reason what was wrong, in a few words
     */
    void error(String call, int error, String reason);
}
