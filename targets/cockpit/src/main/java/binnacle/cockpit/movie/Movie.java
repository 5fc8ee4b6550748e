package binnacle.cockpit.movie;

import binnacle.sc.Picture;
import java.io.IOException;

/** An animation that is written a frame at a time, and loops when played. */
// [impl->req~animations~1]
public interface Movie {
    /** Appends a frame. All have one size. The picture is not used after the call. */
    void add(Picture frame) throws IOException;

    /** Writes the file's end, and leaves its stream open. */
    void finish() throws IOException;
}
