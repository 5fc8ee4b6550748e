package binnacle.sc;

import java.util.List;

/**
 * Hears the calls that can change a picture, so that it can write them down. It must not call the context, and a
 * context allocates while it has one.
 *
 * <p>Queries are left out, and so is a call refused for lack of data. A pointer call is not reported when it is made,
 * but before each draw that reads its array, with the part that the draw uses, which then counts its
 * vertices from 0.
 */
public interface CallListener {
    /** Called before the call takes effect, with its C name and its arguments in order. */
    void called(String name, List<Argument> arguments);

    /** Called by {@link GlContext#finishFrame}. */
    void frameFinished();

    /**
     * Called, with its name, before a call of the programmable stages takes effect. Such a call holds Java code and has
     * no arguments to write down, so a listener that must be complete throws here, which stops the call.
     */
    default void stageUsed(String name) {}
}
