package binnacle.cockpit.verify;

import binnacle.sc.Picture;
import java.io.IOException;
import java.util.regex.Pattern;

/** Something that draws pictures, each of which has a golden. */
interface Case {
    /** The file names that pictures have. No other file is ever taken for a golden, or deleted as one. */
    Pattern PICTURE_NAME = Pattern.compile("(frame-\\d+|page-\\d+-at-[\\d.]+s)\\.png");

    /** Takes what a case makes. */
    interface Sink {
        /** The picture holds only until this returns. */
        void picture(String fileName, Picture picture) throws IOException;

        /** A warning, such as a GL error. It may come on any thread. */
        void note(String line);
    }

    /** The name in reports, and of its folder among the goldens. */
    String name();

    void draw(Sink sink) throws IOException;
}
