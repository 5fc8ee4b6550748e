package binnacle.certification;

import static binnacle.sc.GL.GL_COLOR_BUFFER_BIT;
import static binnacle.sc.GL.GL_DEPTH_BUFFER_BIT;
import static binnacle.sc.GL.GL_STENCIL_BUFFER_BIT;

/** The kinds of a call's parameters. Integers of every kind read alike; the kind tells a recorder how to name them. */
enum Parameter {
    INTEGER('i', "INTEGER"),
    BOOLEAN('b', "0|1"),
    ENUM('e', "ENUM"),
    /** An enum among which 0 is GL_POINTS. */
    MODE('m', "MODE"),
    /** An enum among which 0 is GL_ZERO. */
    FACTOR('z', "ENUM"),
    BUFFER_BITS('c', "BITS"),
    FLOAT('f', "FLOAT"),
    BYTES('p', "@DATA"),
    FLOATS('F', "@DATA"),
    /** Floats or bytes, as the enum before it says. */
    COLOURS('C', "@DATA"),
    /** Integers of the type that the enum before it says. */
    INDICES('I', "@DATA"),
    VECTOR_2('2', "and 2 floats"),
    VECTOR_3('3', "and 3 floats"),
    VECTOR_4('4', "and 4 floats"),
    MATRIX('M', "and 16 floats"),
    /** As many floats as the enum before it calls for. */
    VALUES('v', "and its floats");

    private static final Parameter[] BY_LETTER = new Parameter[128];

    static {
        for (Parameter parameter : values()) {
            BY_LETTER[parameter.letter] = parameter;
        }
    }

    final String placeholder;
    private final char letter;

    Parameter(char letter, String placeholder) {
        this.letter = letter;
        this.placeholder = placeholder;
    }

    boolean isArray() {
        return switch (this) {
            case INTEGER, BOOLEAN, ENUM, MODE, FACTOR, BUFFER_BITS, FLOAT -> false;
            default -> true;
        };
    }

    /** Whether it is written as {@code @NAME}. */
    boolean isPointer() {
        return placeholder.startsWith("@");
    }

    /** How a value of this kind, which is no array, is written. 0 and 1 have several names. */
    String word(int value) {
        boolean small = value == 0 || value == 1;
        return switch (this) {
            case FLOAT -> Numbers.word(Float.intBitsToFloat(value));
            case BUFFER_BITS -> bufferBits(value);
            case MODE -> !small ? GlEnums.nameOf(value) : value == 0 ? "GL_POINTS" : "GL_LINES";
            case FACTOR -> !small ? GlEnums.nameOf(value) : value == 0 ? "GL_ZERO" : "GL_ONE";
            case ENUM -> !small ? GlEnums.nameOf(value) : Integer.toString(value);
            default -> Integer.toString(value);
        };
    }

    private static String bufferBits(int bits) {
        if (bits == 0 || (bits & ~(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT)) != 0) {
            return Integer.toString(bits);
        }
        String names = ((bits & GL_COLOR_BUFFER_BIT) != 0 ? "|GL_COLOR_BUFFER_BIT" : "")
                + ((bits & GL_DEPTH_BUFFER_BIT) != 0 ? "|GL_DEPTH_BUFFER_BIT" : "")
                + ((bits & GL_STENCIL_BUFFER_BIT) != 0 ? "|GL_STENCIL_BUFFER_BIT" : "");
        return names.substring(1);
    }

    static Parameter ofLetter(char letter) {
        return BY_LETTER[letter];
    }
}
