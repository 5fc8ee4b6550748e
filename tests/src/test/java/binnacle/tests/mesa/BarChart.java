package binnacle.tests.mesa;

import java.util.Formatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** An SVG chart of speed-ups: a group of bars for each scene, a colour for each setting, and a line at 1. */
final class BarChart {
    /** Apart also for the colour-blind. */
    private static final List<String> COLOURS = List.of("#0072b2", "#56b4e9", "#009e73", "#e69f00");

    private static final int WIDTH = 720;
    private static final int LEFT = 90;
    private static final int TOP = 62;
    private static final int BAR = 15;
    private static final int GAP = 12;

    private final Formatter svg = new Formatter(Locale.ROOT);

    private BarChart() {}

    /** Each scene has one ratio for each of the settings. */
    static String draw(String title, List<String> settings, Map<String, List<Double>> ratios) {
        double most = ratios.values().stream().flatMap(List::stream).reduce(1.0, Math::max);
        double scale = (WIDTH - LEFT - 60) / most;
        int groupHeight = settings.size() * BAR + GAP;
        int bottom = TOP + ratios.size() * groupHeight;
        BarChart chart = new BarChart();
        chart.svg.format(
                "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' font-family='sans-serif' font-size='12'>\n",
                WIDTH, bottom + 24);
        chart.svg.format("<rect width='100%%' height='100%%' fill='#fff'/>\n");
        chart.svg.format("<text x='12' y='22' font-size='15' font-weight='bold'>%s</text>\n", title);
        for (int i = 0; i < settings.size(); i++) {
            chart.bar(LEFT + 150 * i, 34, 14, i, settings.get(i));
        }
        int y = TOP;
        for (Map.Entry<String, List<Double>> scene : ratios.entrySet()) {
            chart.svg.format(
                    "<text x='%d' y='%d' text-anchor='end'>%s</text>\n",
                    LEFT - 8, y + groupHeight / 2 - 2, scene.getKey());
            for (int i = 0; i < settings.size(); i++) {
                double ratio = scene.getValue().get(i);
                chart.bar(LEFT, y + i * BAR, ratio * scale, i, String.format(Locale.ROOT, "%.1f×", ratio));
            }
            y += groupHeight;
        }
        chart.svg.format("<path d='M%.1f %dV%d' stroke='#000' stroke-dasharray='3'/>\n", LEFT + scale, TOP - 4, bottom);
        chart.svg.format("<text x='%.1f' y='%d' text-anchor='middle'>Mesa</text>\n", LEFT + scale, bottom + 14);
        chart.svg.format("</svg>\n");
        return chart.svg.toString();
    }

    private void bar(int x, int y, double length, int setting, String label) {
        svg.format(
                "<rect x='%d' y='%d' width='%.1f' height='%d' fill='%s'/>\n",
                x, y, length, BAR - 2, COLOURS.get(setting));
        svg.format("<text x='%.1f' y='%d'>%s</text>\n", x + length + 5, y + 11, label);
    }
}
