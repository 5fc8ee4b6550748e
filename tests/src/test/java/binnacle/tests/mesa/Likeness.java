package binnacle.tests.mesa;

import binnacle.sc.Picture;

/** How far two correct OpenGLs may differ in a pixel. */
enum Likeness {
    /** By rounding alone. */
    TRIANGLES {
        @Override
        boolean differs(Picture ours, Picture theirs, int x, int y) {
            return distance(ours.pixel(x, y), theirs.pixel(x, y), Integer.SIZE) > ROUNDING;
        }
    },
    /** In colour, also by a quarter of an edge's coverage, which Mesa only estimates. */
    SMOOTH_LINES {
        @Override
        boolean differs(Picture ours, Picture theirs, int x, int y) {
            return distance(ours.pixel(x, y), theirs.pixel(x, y), 3 * Byte.SIZE) > 64;
        }
    };

    private static final int ROUNDING = 6;

    abstract boolean differs(Picture ours, Picture theirs, int x, int y);

    /** White where the pictures differ, black elsewhere. */
    Picture difference(Picture ours, Picture theirs) {
        int[] marks = new int[ours.pixels().length];
        for (int i = 0; i < marks.length; i++) {
            marks[i] = differs(ours, theirs, i % ours.width(), i / ours.width()) ? -1 : 0;
        }
        return Picture.of(ours.width(), ours.height(), marks);
    }

    private static int distance(int a, int b, int bits) {
        int most = 0;
        for (int shift = 0; shift < bits; shift += Byte.SIZE) {
            most = Math.max(most, Math.abs(((a >> shift) & 0xFF) - ((b >> shift) & 0xFF)));
        }
        return most;
    }
}
