package binnacle.certification;

import java.io.IOException;

/** A trace cannot be read. The message is one line that names the file, the place and the cause. */
public final class TraceException extends IOException {
    private static final long serialVersionUID = 1;

    TraceException(String message) {
        super(message);
    }
}
