package binnacle.cockpit.controls;

import binnacle.instruments.canvas.Align;
import binnacle.instruments.canvas.Canvas;
import org.jspecify.annotations.Nullable;

/** A row of buttons that a tap calls up. It lies between the tapes and below the aircraft symbol. */
final class TouchBar {
    private static final double LEFT = 0.2;
    private static final double WIDTH = 0.56;
    private static final double TOP = 0.55;
    private static final double HEIGHT = 0.13;
    private static final int EDGE = 0xFFB0B6BE;
    private static final int FACE = 0xFF20242A;
    private static final int LETTERS = 0xFFFFFFFF;

    private record Button(String label, Action action) {}

    private static final Button[] NONE = {};
    private static final Button[] STEPS = {
        new Button("--", Action.KNOB_DOWN_TEN),
        new Button("-", Action.KNOB_DOWN),
        new Button("RESET", Action.RESET_KNOB),
        new Button("+", Action.KNOB_UP),
        new Button("++", Action.KNOB_UP_TEN)
    };
    private static final Button[] MENU = {
        new Button("BACK", Action.PREVIOUS_PAGE),
        new Button("DIM", Action.BRIGHTNESS_DOWN),
        new Button("NIGHT", Action.NIGHT),
        new Button("BRT", Action.BRIGHTNESS_UP),
        new Button("PAGE", Action.NEXT_PAGE)
    };

    private Button[] buttons = NONE;

    void showSteps() {
        buttons = STEPS;
    }

    void showMenu() {
        buttons = MENU;
    }

    void hide() {
        buttons = NONE;
    }

    boolean isShown() {
        return buttons.length > 0;
    }

    @Nullable
    Action actionAt(double x, double y) {
        int column = (int) Math.floor((x - LEFT) / WIDTH * buttons.length);
        boolean inside = y >= TOP && y < TOP + HEIGHT && column >= 0 && column < buttons.length;
        return inside ? buttons[column].action() : null;
    }

    void draw(Canvas canvas) {
        if (!isShown()) {
            return;
        }
        double width = WIDTH * canvas.width() / buttons.length;
        double height = HEIGHT * canvas.height();
        double top = TOP * canvas.height();
        double size = Math.min(0.27 * width, 0.4 * height);
        canvas.box(LEFT * canvas.width() - 1, top, WIDTH * canvas.width() + 2, height, EDGE);
        for (int i = 0; i < buttons.length; i++) {
            double left = LEFT * canvas.width() + i * width;
            String label = buttons[i].label();
            canvas.box(left + 1, top + 2, width - 2, height - 4, FACE);
            canvas.text(
                    label,
                    left + width / 2,
                    top + height / 2,
                    label.length() > 2 ? size : 2 * size,
                    Align.CENTER,
                    LETTERS);
        }
        canvas.flush();
    }
}
