package binnacle.flightdata.feed;

import java.io.IOException;

/** A source cannot be used. The message is one line for the user, naming the source and the cause. */
public final class SourceException extends IOException {
    private static final long serialVersionUID = 1;

    SourceException(Object place, String cause) {
        super(place + ": " + cause);
    }
}
