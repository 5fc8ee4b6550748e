package binnacle.tests.techniques;

import static binnacle.tests.techniques.Soup.LARGE;
import static binnacle.tests.techniques.Soup.LOPSIDED;
import static binnacle.tests.techniques.Soup.SMALL;
import static binnacle.tests.techniques.Soup.THIN;
import static binnacle.tests.techniques.Soup.TINY;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Rival techniques, and the inputs that each is tried on. */
record Comparison(String name, List<String> rivals, List<String> inputs, BiFunction<String, String, Trial> trials) {
    static final List<Comparison> ALL = List.of(
            of("traversal", Traversal.values(), List.of(LARGE, SMALL, TINY, THIN), Traversal::on),
            of("layout", Layout.values(), List.of(LARGE, SMALL, TINY, THIN), Layout::on),
            new Comparison("fill", List.of("plain fill"), List.of("screen"), (rival, input) -> Layout.plainFill()),
            of("sharing", Sharing.values(), List.of(LARGE, SMALL, TINY, LOPSIDED), Sharing::on),
            of("ordering", Ordering.values(), "mesh", Ordering::trial),
            of("vertices", VertexReuse.values(), "mesh", VertexReuse::trial),
            of("texels", TexelOrder.values(), List.of(TexelOrder.View.values()), TexelOrder::on),
            of("bilinear", Bilinear.values(), "screen", Bilinear::trial),
            of("mipmap", MipLevel.values(), "screen", MipLevel::trial));

    static Comparison named(String name) {
        return ALL.stream()
                .filter(comparison -> comparison.name.equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(name + " is none of " + ALL));
    }

    private static <R> Comparison of(String name, R[] rivals, String input, Function<R, Trial> trial) {
        return of(name, rivals, List.of(input), (rival, onlyInput) -> trial.apply(rival));
    }

    private static <R, I> Comparison of(String name, R[] rivals, List<I> inputs, BiFunction<R, I, Trial> trial) {
        List<String> rivalNames = Arrays.stream(rivals).map(Comparison::words).toList();
        List<String> inputNames = inputs.stream().map(Comparison::words).toList();
        return new Comparison(
                name,
                rivalNames,
                inputNames,
                (rival, input) ->
                        trial.apply(rivals[rivalNames.indexOf(rival)], inputs.get(inputNames.indexOf(input))));
    }

    private static String words(Object constant) {
        return constant.toString().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    Trial trial(String rival, String input) {
        return trials.apply(rival, input);
    }

    @Override
    public String toString() {
        return name;
    }
}
