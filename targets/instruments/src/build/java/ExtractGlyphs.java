import java.awt.geom.AffineTransform;
import java.awt.geom.GeneralPath;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.fontbox.cff.CFFType1Font;
import org.apache.fontbox.ttf.OTFParser;
import org.apache.fontbox.ttf.OpenTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/**
 * Run by the build: writes the font's outlines, flattened to polygons, as the string constants of a Java class, which
 * load far sooner than a resource does. Glyphs describes the tables.
 */
public final class ExtractGlyphs {
    private static final String FOLDER = "/com/formdev/flatlaf/fonts/inter/";
    private static final int UNITS_PER_EM = 1024;
    private static final int BIAS = 512;
    private static final double FLATNESS_UNITS = 1;
    private static final List<String> DIGIT_NAMES =
            List.of("zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine");

    // In order of need for large sizes, and within that roughly by height, so that they pack well.
    private static final String FIGURES = "0123456789°+-. ";
    private static final String CAPITALS = "Q/ABCDEFGHIJKLMNOPRSTUVWXYZ%:";
    private static final String OTHERS = "|@$(){}[]j\\ØÆß!#&?bdfhikltgpqyµ;øæacemnorsuvwxzı<>±×*²³^=\"',´`ˆˇ˚¸˜~¨·_";
    private static final String CHARACTERS = FIGURES + CAPITALS + OTHERS;

    /** From a combining accent to the free-standing one that stands in for it. */
    private static final Map<Character, Character> ACCENTS = Map.of(
            '\u0300', '`', '\u0301', '´', '\u0302', 'ˆ', '\u0303', '˜', '\u0308', '¨', '\u030a', '˚', '\u030c', 'ˇ',
            '\u0327', '¸');

    private final OpenTypeFont font;
    private final AffineTransform toUnits;
    private final StringBuilder metrics = new StringBuilder();
    private final StringBuilder outlines = new StringBuilder();

    private ExtractGlyphs(OpenTypeFont font) throws IOException {
        this.font = font;
        double scale = (double) UNITS_PER_EM / font.getUnitsPerEm();
        toUnits = AffineTransform.getScaleInstance(scale, scale);
    }

    public static void main(String[] arguments) throws IOException {
        try (OpenTypeFont font = new OTFParser().parse(new RandomAccessReadBuffer(resource("Inter-SemiBold.otf")))) {
            writeIfChanged(Path.of(arguments[0]), new ExtractGlyphs(font).source());
        }
        writeIfChanged(Path.of(arguments[1]), new String(resource("LICENSE.txt"), "UTF-8"));
    }

    private String source() throws IOException {
        for (char character : CHARACTERS.toCharArray()) {
            addGlyph(character);
        }
        return """
                package binnacle.instruments.canvas;

                /** Written by ExtractGlyphs from Inter SemiBold, which is under the SIL Open Font License 1.1. */
                final class GlyphData {
                    static final int UNITS_PER_EM = %s;
                    static final int BIAS = %s;
                    static final int CAPITAL_HEIGHT = %s;
                    static final int SMALL_LETTER_HEIGHT = %s;
                    static final int FIGURE_COUNT = %s;
                    static final int FIGURE_AND_CAPITAL_COUNT = %s;
                    static final String CHARACTERS = %s;
                    static final String ACCENTED = %s;
                    static final String METRICS = %s;
                    static final String OUTLINES = %s;

                    private GlyphData() {}
                }
                """.formatted(
                        UNITS_PER_EM,
                        BIAS,
                        Math.round(bounds('H').getMaxY()),
                        Math.round(bounds('x').getMaxY()),
                        FIGURES.length(),
                        FIGURES.length() + CAPITALS.length(),
                        literal(CHARACTERS),
                        literal(accented()),
                        literal(metrics),
                        literal(outlines));
    }

    private void addGlyph(char character) throws IOException {
        Rectangle2D box = bounds(character);
        int start = outlines.length();
        StringBuilder contour = new StringBuilder();
        double[] point = new double[6];
        for (PathIterator path = outline(character); !path.isDone(); path.next()) {
            int segment = path.currentSegment(point);
            if (segment != PathIterator.SEG_LINETO) {
                endContour(contour);
            }
            if (segment != PathIterator.SEG_CLOSE) {
                String next = "" + biased(point[0]) + biased(point[1]);
                if (!contour.toString().endsWith(next) && !contour.toString().startsWith(next)) {
                    contour.append(next);
                }
            }
        }
        endContour(contour);
        metrics.append(biased(font.getAdvanceWidth(glyph(character)) * toUnits.getScaleX()))
                .append(biased(box.getMinX()))
                .append(biased(box.getMinY()))
                .append(biased(box.getMaxX()))
                .append(biased(box.getMaxY()))
                .append((char) start)
                .append((char) outlines.length());
    }

    private void endContour(StringBuilder contour) {
        if (contour.length() >= 6) {
            outlines.append((char) (contour.length() / 2)).append(contour);
        }
        contour.setLength(0);
    }

    /** Triples of a letter, its base and its accent, for the Latin letters that our glyphs can be stacked into. */
    private static String accented() {
        StringBuilder triples = new StringBuilder();
        for (char letter = 'À'; letter <= 'ž'; letter++) {
            String parts = Normalizer.normalize(String.valueOf(letter), Normalizer.Form.NFD);
            if (parts.length() == 2 && ACCENTS.containsKey(parts.charAt(1))) {
                triples.append(letter).append(parts.charAt(0) == 'i' ? 'ı' : parts.charAt(0));
                triples.append(ACCENTS.get(parts.charAt(1)));
            }
        }
        return triples.toString();
    }

    /** Digits are the tabular ones, so that a changing number does not shuffle. */
    private int glyph(char character) throws IOException {
        int glyph = character >= '0' && character <= '9'
                ? ((CFFType1Font) font.getCFF().getFont()).nameToGID(DIGIT_NAMES.get(character - '0') + ".tf")
                : font.getUnicodeCmapLookup().getGlyphId(character == '-' ? '\u2212' : character);
        if (glyph == 0) {
            throw new IOException("The font has no glyph for " + character);
        }
        return glyph;
    }

    private GeneralPath shape(char character) throws IOException {
        return font.getCFF().getFont().getType2CharString(glyph(character)).getPath();
    }

    private PathIterator outline(char character) throws IOException {
        return shape(character).getPathIterator(toUnits, FLATNESS_UNITS);
    }

    private Rectangle2D bounds(char character) throws IOException {
        return shape(character).createTransformedShape(toUnits).getBounds2D();
    }

    private static char biased(double units) {
        return (char) (Math.round(units) + BIAS);
    }

    private static String literal(CharSequence text) {
        List<String> escapes = new ArrayList<>();
        // A Unicode escape of a line end, a quote or a backslash would act as one, so low codes are octal.
        text.chars().forEach(code -> escapes.add((code < 256 ? "\\%03o" : "\\u%04x").formatted(code)));
        return '"' + String.join("", escapes) + '"';
    }

    private static byte[] resource(String name) throws IOException {
        try (InputStream stream =
                Objects.requireNonNull(ExtractGlyphs.class.getResourceAsStream(FOLDER + name), name)) {
            return stream.readAllBytes();
        }
    }

    /** An unchanged file keeps its date, so that the module is not compiled again. */
    private static void writeIfChanged(Path file, String text) throws IOException {
        if (!Files.exists(file) || !Files.readString(file).equals(text)) {
            Files.createDirectories(file.getParent());
            Files.writeString(file, text);
        }
    }
}
