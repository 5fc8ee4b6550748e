package binnacle.certification;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The names of OpenGL 1.3's enums. A trace may use any of them: refusing one is the context's job. */
public final class GlEnums {
    private static final Map<String, Integer> VALUES = new HashMap<>();
    private static final Map<Integer, String> NAMES = new HashMap<>();

    static {
        try (InputStream table = Objects.requireNonNull(GlEnums.class.getResourceAsStream("enums.txt"))) {
            for (String line : new String(table.readAllBytes(), StandardCharsets.US_ASCII).split("\n", -1)) {
                if (!line.isBlank() && !line.startsWith("#")) {
                    define(line.strip().split(" ", -1));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private GlEnums() {}

    private static void define(String[] valueAndNames) {
        int value = Integer.parseUnsignedInt(valueAndNames[0], 16);
        NAMES.put(value, "GL_" + valueAndNames[1]);
        for (int i = 1; i < valueAndNames.length; i++) {
            VALUES.put("GL_" + valueAndNames[i], value);
        }
    }

    /** The value of a name in any letter case, with or without an extension's suffix; null if there is none. */
    static @Nullable Integer valueOf(String name) {
        String upper = name.toUpperCase(Locale.ROOT);
        Integer value = VALUES.get(upper);
        boolean suffixed = upper.endsWith("_EXT") || upper.endsWith("_ARB");
        return value == null && suffixed ? VALUES.get(upper.substring(0, upper.length() - 4)) : value;
    }

    /** The value's usual name, or its hexadecimal number if it has none. */
    public static String nameOf(int value) {
        String name = NAMES.get(value);
        return name != null ? name : "0x" + Integer.toHexString(value);
    }
}
