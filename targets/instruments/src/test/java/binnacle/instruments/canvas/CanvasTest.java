package binnacle.instruments.canvas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import binnacle.instruments.Screen;
import binnacle.sc.Picture;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class CanvasTest {
    private static final int WHITE = 0xFFFFFFFF;

    private final Screen screen = new Screen(128, 128);

    @AfterEach
    void close() {
        screen.close();
    }

    // [utest->req~smooth-symbols~1]
    @Test
    void aLineKeepsItsBrightnessAsItTurns() {
        for (double width : new double[] {0.5, 1, 1.25, 1.5, 1.75, 2, 9}) {
            double area = 100 * Math.max(width, 1.25) * Math.min(width, 1);
            for (boolean halo : new boolean[] {false, true}) {
                for (double degrees = 0; degrees < 180; degrees += 7.5) {
                    double angle = degrees;
                    double ink = ink(canvas -> {
                        canvas.halo(halo);
                        canvas.translate(64.3, 63.8);
                        canvas.tick(angle, -50, 50, width, WHITE);
                    });
                    assertThat(ink).as("%s wide at %s", width, angle).isCloseTo(area, withinPercentage(6));
                }
            }
        }
    }

    // [utest->req~smooth-symbols~1]
    @Test
    void linesFillsAndTextMoveBySmallPartsOfAPixel() {
        List<Consumer<Canvas>> drawings = List.of(
                canvas -> canvas.line(30, 20, 30, 90, 1.5, WHITE),
                canvas -> canvas.fill(canvas.path().rectangle(20, 20, 7.3, 30), WHITE),
                canvas -> canvas.text("8", 20, 60, 18, Align.LEFT, WHITE));
        for (Consumer<Canvas> drawing : drawings) {
            double start = centreOfInk(screen.draw(drawing));
            for (int eighths = 1; eighths <= 8; eighths++) {
                double shift = eighths / 8.0;
                Picture moved = screen.draw(canvas -> {
                    canvas.translate(shift, 0);
                    drawing.accept(canvas);
                });
                // Even exact areas put the centre of a line 1.5 wide up to a twelfth of a pixel off.
                assertThat(centreOfInk(moved) - start).isCloseTo(shift, within(0.1));
                assertThat(Screen.ink(moved)).isCloseTo(ink(drawing), withinPercentage(2));
            }
        }
    }

    @Test
    void fillsCoverTheirAreaOnceInEitherDirection() {
        int half = 0x80FFFFFF;
        double[] comb = {10, 10, 110, 10, 110, 110, 80, 110, 80, 40.5, 50, 40.5, 50, 110, 10, 110};
        double area = 100 * 100 - 30 * 69.5;
        assertThat(ink(canvas -> canvas.fill(canvas.path().polygon(comb), half)))
                .isCloseTo(area * 128 / 255, withinPercentage(0.5));
        assertThat(ink(canvas -> canvas.fill(canvas.path().arc(64, 64, 50, 360, 0), WHITE)))
                .isCloseTo(Math.PI * 50 * 50, withinPercentage(0.5));
    }

    @Test
    void aCurveEnclosesTheAreaOfItsFormula() {
        // The area under this cubic is 3/5 of the box of its control points.
        assertThat(ink(canvas -> canvas.fill(canvas.path().to(10, 110).curve(10, 10, 110, 10, 110, 110), WHITE)))
                .isCloseTo(6000, withinPercentage(0.5));
    }

    @Test
    void aHaloDarkensOnlyWhatIsNextToTheInk() {
        Picture picture = screen.draw(canvas -> {
            canvas.box(0, 0, 128, 128, 0xFF8080FF);
            canvas.halo(true);
            canvas.line(10, 64, 118, 64, 2, WHITE);
        });
        assertThat(Screen.difference(picture.pixel(64, 63), WHITE)).isLessThan(3);
        assertThat(picture.pixel(64, 62) & 255).isLessThan(140);
        assertThat(picture.pixel(64, 60) & 0xFFFFFF).isEqualTo(0x8080FF);
    }

    @Test
    void clipsNestAndAreUndone() {
        assertThat(ink(canvas -> {
                    canvas.clip(canvas.path().circle(64, 64, 40));
                    canvas.save();
                    canvas.clip(canvas.path().rectangle(0, 0, 10, 10));
                    canvas.box(0, 0, 128, 128, WHITE);
                    canvas.restore();
                    canvas.clip(0, 0, 64, 128);
                    canvas.translate(64, 64);
                    canvas.rotate(90);
                    canvas.clip(0, -64, 64, 128);
                    canvas.box(-64, -64, 128, 128, WHITE);
                }))
                .isCloseTo(Math.PI * 40 * 40 / 4, withinPercentage(2));
        assertThat(ink(canvas -> {
                    canvas.save();
                    canvas.clip(canvas.path().circle(64, 64, 40));
                    canvas.restore();
                    canvas.clip(canvas.path().rectangle(0, 0, 100, 100));
                    canvas.box(0, 0, 128, 128, WHITE);
                }))
                .isEqualTo(100 * 100);
    }

    @Test
    void moreThanTheBuffersHoldIsAllDrawn() {
        assertThat(ink(canvas -> {
                    for (int i = 0; i < 128 * 128; i++) {
                        int row = i / 128;
                        canvas.save();
                        canvas.clip(0, row, row < 64 ? 128 : i % 128 + 1, 1);
                        canvas.box(i % 128, row, 1, 1, WHITE);
                        canvas.restore();
                    }
                }))
                .isEqualTo(128 * 128);
    }

    @Test
    void everyGlyphHasTheAreaOfItsOutlineAtEverySize() {
        for (char character : GlyphData.CHARACTERS.toCharArray()) {
            for (double size : new double[] {14, 20, 30, 50, 90}) {
                double area = outlineArea(Glyphs.of(character)) * size * size;
                for (boolean halo : new boolean[] {false, true}) {
                    double ink = ink(canvas -> {
                        canvas.halo(halo);
                        canvas.text(String.valueOf(character), 64.2, 60.4, size, Align.CENTER, WHITE);
                    });
                    assertThat(ink).as("%s at %s", character, size).isCloseTo(area, within(1.5 + 0.08 * area));
                }
            }
        }
    }

    @Test
    void digitsAreEquallyWideAndAccentsAreDrawn() {
        assertThat(screen.canvas.textWidth("111", 20)).isEqualTo(screen.canvas.textWidth("408", 20));
        assertThat(ink(canvas -> canvas.text("Ö", 30, 64, 30, Align.LEFT, WHITE)))
                .isGreaterThan(10 + ink(canvas -> canvas.text("O", 30, 64, 30, Align.LEFT, WHITE)));
        assertThat(Glyphs.of('漢')).isEqualTo(Glyphs.of('?'));
    }

    @Test
    void aPictureDoesNotDependOnEarlierFrames() {
        Consumer<Canvas> drawing = canvas -> {
            canvas.halo(true);
            canvas.rotate(10);
            canvas.text("B 27", 20, 40, 21, Align.LEFT, WHITE);
            canvas.line(10, 60, 100, 70, 1.5, WHITE);
        };
        Picture first = screen.draw(drawing);
        screen.draw(canvas -> {
            for (int size = 8; size < 40; size++) {
                canvas.halo(size % 2 == 0);
                canvas.text(GlyphData.CHARACTERS, 0, 0, size, Align.LEFT, WHITE);
                canvas.line(0, 0, 9, 9, size / 8.0, WHITE);
            }
        });
        assertThat(screen.draw(drawing).pixels()).isEqualTo(first.pixels());
    }

    @Test
    void whatIsNotFiniteDrawsNothing() {
        for (double bad : new double[] {Double.NaN, Double.POSITIVE_INFINITY}) {
            assertThat(ink(canvas -> {
                        canvas.line(0, 0, bad, 50, 2, WHITE);
                        canvas.fill(canvas.path().circle(50, 50, bad), WHITE);
                        canvas.fill(canvas.path().curve(bad, 0, 0, bad, bad, bad), WHITE);
                        canvas.text("8", bad, 50, 20, Align.LEFT, WHITE);
                        canvas.box(10, 10, bad, 20, WHITE);
                        canvas.gradient(10, bad, 20, 20, WHITE, WHITE);
                        canvas.rotate(bad);
                        canvas.text("8", 50, 50, 20, Align.LEFT, WHITE);
                    }))
                    .isZero();
        }
    }

    @Test
    void misuseIsRefused() {
        screen.draw(canvas -> {
            assertThatThrownBy(canvas::restore).hasMessage("restore without save");
            Path path = canvas.path();
            for (int i = 0; i < Path.CAPACITY; i++) {
                path.to(i, 0);
            }
            assertThatThrownBy(() -> path.to(0, 1)).hasMessageContaining("room for 1024");
        });
    }

    private double ink(Consumer<Canvas> drawing) {
        return Screen.ink(screen.draw(drawing));
    }

    private static double centreOfInk(Picture picture) {
        double moment = 0;
        for (int i = 0; i < picture.pixels().length; i++) {
            moment += (picture.pixels()[i] & 255) / 255.0 * (i % picture.width());
        }
        return moment / Screen.ink(picture);
    }

    private static double outlineArea(int glyph) {
        double sum = 0;
        for (int c = Glyphs.outlineStart(glyph); c < Glyphs.outlineEnd(glyph); c = Glyphs.nextContour(c)) {
            for (int i = 0; i < Glyphs.pointCount(c); i++) {
                int next = (i + 1) % Glyphs.pointCount(c);
                sum += Glyphs.x(c, i) * Glyphs.y(c, next) - Glyphs.x(c, next) * Glyphs.y(c, i);
            }
        }
        return Math.abs(sum) / 2;
    }
}
