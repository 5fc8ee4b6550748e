package binnacle.instruments;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OptionsTest {
    @Test
    void keysAndChoicesMatchHoweverTheyAreTyped() {
        Options options = new Options(Map.of("Vertical_Speed", "MPS", "BARO", " hPa "));
        Units units = Units.from(options);
        assertThat(options.mistakes()).isEmpty();
        assertThat(List.of(units.verticalSpeed(), units.baro())).containsExactly(Unit.MPS, Unit.HPA);
    }

    @Test
    void everyMistakeIsListedWithWhatWouldBeRight() {
        Options options = new Options(Map.of("speed", "knots", "Altitde", "m"));
        assertThat(Units.from(options)).isEqualTo(Units.DEFAULT);
        assertThat(options.mistakes())
                .containsExactly(
                        new Options.Mistake(
                                "speed", "cannot be \"knots\"", "knots", List.of("kt", "mph", "kmh", "mps")),
                        new Options.Mistake("Altitde", "is not a known key", "Altitde", options.keys()));
        assertThat(options.keys()).contains("altitude");
    }

    @Test
    void valuesOfTheWrongKindFallBack() {
        Options options = new Options(Map.of("a", "1", "b", 1.5, "c", 1, "d", "yes", "e", Double.NaN, "f", 1L << 32));
        assertThat(options.number("a", 7, 0, 10)).isEqualTo(7);
        assertThat(options.wholeNumber("b", 7, 0, 10)).isEqualTo(7);
        assertThat(options.text("c", "x")).isEqualTo("x");
        assertThat(options.flag("d", false)).isFalse();
        assertThat(options.number("e", 7)).isEqualTo(7);
        assertThat(options.wholeNumber("f", 7, 0, 10)).isEqualTo(7);
        assertThat(options.mistakes()).extracting(Options.Mistake::key).containsExactly("a", "b", "c", "d", "e", "f");
    }

    @Test
    void aKeyGivenInTwoSpellingsIsAMistake() {
        Options options = new Options(Map.of("vne", 150, "VNE", 160));
        Aircraft.from(options);
        assertThat(options.mistakes())
                .singleElement()
                .matches(mistake -> mistake.problem().startsWith("repeats"));
    }
}
