package binnacle.sc.state;

import static binnacle.sc.GL.GL_INVALID_ENUM;
import static binnacle.sc.GL.GL_INVALID_OPERATION;
import static binnacle.sc.GL.GL_INVALID_VALUE;
import static binnacle.sc.GL.GL_NO_ERROR;
import static binnacle.sc.GL.GL_OUT_OF_MEMORY;

import binnacle.sc.DebugListener;
import binnacle.sc.data.ClientData;
import org.jspecify.annotations.Nullable;

/** The error flag, and which rules are in force. Each way to raise an error returns false, for checks to pass on. */
// [impl->req~strict-profile~1]
// [impl->req~failing-call~1]
final class Errors {
    /** Whether only the OpenGL SC profile is accepted. */
    final boolean strict;

    @Nullable
    DebugListener listener;

    /** The call that is running. */
    Op op = Op.FLUSH;

    private int first = GL_NO_ERROR;

    Errors(boolean strict) {
        this.strict = strict;
    }

    boolean invalidEnum(String reason) {
        return raise(GL_INVALID_ENUM, reason);
    }

    boolean invalidValue(String reason) {
        return raise(GL_INVALID_VALUE, reason);
    }

    boolean invalidOperation(String reason) {
        return raise(GL_INVALID_OPERATION, reason);
    }

    boolean outOfMemory(String reason) {
        return raise(GL_OUT_OF_MEMORY, reason);
    }

    boolean raise(int error, String reason) {
        if (first == GL_NO_ERROR) {
            first = error;
        }
        if (listener != null) {
            listener.error(op.glName, error, reason);
        }
        return false;
    }

    /** Checks that neither of two sizes is negative. */
    boolean checkSize(int width, int height) {
        return (width | height) >= 0 || invalidValue("a size or count is negative");
    }

    /** Checks that a query's result can be written. */
    boolean checkOutput(ClientData output, long bytes) {
        return (output.byteLength() >= bytes && !output.isReadOnly())
                || invalidOperation("the output is too short, read-only or null");
    }

    int take() {
        int error = first;
        first = GL_NO_ERROR;
        return error;
    }
}
