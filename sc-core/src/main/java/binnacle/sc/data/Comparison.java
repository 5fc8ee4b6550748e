package binnacle.sc.data;

import static binnacle.sc.GL.GL_EQUAL;
import static binnacle.sc.GL.GL_GEQUAL;
import static binnacle.sc.GL.GL_GREATER;
import static binnacle.sc.GL.GL_LEQUAL;
import static binnacle.sc.GL.GL_LESS;
import static binnacle.sc.GL.GL_NEVER;
import static binnacle.sc.GL.GL_NOTEQUAL;

/**
 * Every GL comparison as one test, so that no kernel branches on it: {@code a FUNCTION b} holds when
 * {@code a - b + shift < limit}. The shift wraps the differences that pass round to the bottom of the int range. Both
 * operands must lie in [0, 2^30). The function zero, a test that is off, always passes.
 */
public final class Comparison {
    private Comparison() {}

    public static int shift(int function) {
        return switch (function) {
            case GL_EQUAL, GL_GEQUAL -> Integer.MIN_VALUE;
            case GL_GREATER, GL_NOTEQUAL -> Integer.MAX_VALUE;
            default -> 0;
        };
    }

    public static int limit(int function) {
        return switch (function) {
            case GL_NEVER -> Integer.MIN_VALUE;
            case GL_EQUAL -> Integer.MIN_VALUE + 1;
            case GL_LESS, GL_GREATER, GL_GEQUAL -> 0;
            case GL_LEQUAL -> 1;
            default -> Integer.MAX_VALUE;
        };
    }
}
