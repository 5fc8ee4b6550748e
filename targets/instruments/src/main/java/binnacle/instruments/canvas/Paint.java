package binnacle.instruments.canvas;

/** What a run of triangles does to the pixels. */
enum Paint {
    /** Replaces them: the cheapest, for large areas. */
    OPAQUE,
    /** Blends one colour over them. */
    TINT,
    /** Blends through the atlas: text, lines and smooth edges. */
    INK,
    /** Counts one more clipping path in the stencil buffer. */
    ENTER_CLIP,
    /** Takes the count back down to that of the clip in force. */
    LEAVE_CLIP;

    static Paint forArea(int color) {
        return color >>> 24 == 255 ? OPAQUE : TINT;
    }
}
