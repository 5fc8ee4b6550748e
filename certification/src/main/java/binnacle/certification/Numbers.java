package binnacle.certification;

import java.util.Locale;

/** A trace's integers, enums and floats as words. A failure's message is the cause, for the user. */
final class Numbers {
    private static final long UNSIGNED_INT_MAX = 0xFFFF_FFFFL;

    private Numbers() {}

    /** Numbers and enums joined by {@code |}. A value from 2^31 up stands for its 32 bits. */
    static int integer(String word) {
        int bits = 0;
        for (String part : word.split("\\|", -1)) {
            bits |= isEnum(part) ? enumValue(part) : (int) inRange(part, Integer.MIN_VALUE, UNSIGNED_INT_MAX);
        }
        return bits;
    }

    static long inRange(String word, long least, long most) {
        long value = whole(word);
        if (value < least || value > most) {
            throw new NumberFormatException(Words.quote(word) + " is outside " + least + " to " + most);
        }
        return value;
    }

    static float real(String word) {
        if (isEnum(word)) {
            return (float) enumValue(word);
        }
        try {
            return Float.parseFloat(word);
        } catch (NumberFormatException notJavaSyntax) {
            return realAsInC(word);
        }
    }

    /** The shortest word that reads back to the same bits, in Java and in C. */
    static String word(float value) {
        String word = Float.toString(value);
        return word.endsWith(".0") ? word.substring(0, word.length() - 2) : word;
    }

    private static float realAsInC(String word) {
        String lower = word.toLowerCase(Locale.ROOT);
        return switch (lower) {
            case "nan", "+nan", "-nan" -> Float.NaN;
            case "inf", "+inf", "infinity", "+infinity" -> Float.POSITIVE_INFINITY;
            case "-inf", "-infinity" -> Float.NEGATIVE_INFINITY;
            default -> {
                if (!lower.contains("0x")) {
                    String hint = word.contains(",") ? "; write a decimal point, and spaces between numbers" : "";
                    throw new NumberFormatException(Words.quote(word) + " is not a number" + hint);
                }
                yield (float) whole(word);
            }
        };
    }

    private static long whole(String word) {
        int sign = word.startsWith("-") || word.startsWith("+") ? 1 : 0;
        try {
            return word.regionMatches(true, sign, "0x", 0, 2) ? Long.decode(word) : Long.parseLong(word);
        } catch (NumberFormatException e) {
            throw new NumberFormatException(Words.quote(word) + " is not a whole number of 32 bits");
        }
    }

    private static boolean isEnum(String word) {
        return word.regionMatches(true, 0, "GL", 0, 2);
    }

    private static int enumValue(String name) {
        Integer value = GlEnums.valueOf(name);
        if (value == null) {
            throw new NumberFormatException("unknown enum " + Words.quote(name));
        }
        return value;
    }
}
