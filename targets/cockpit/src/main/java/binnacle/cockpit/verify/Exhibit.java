package binnacle.cockpit.verify;

import binnacle.certification.PictureDifference;
import binnacle.display.Png;
import binnacle.sc.Picture;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The pictures that the report shows for one finding. */
record Exhibit(List<View> views) {
    private static final int CLOSE_UP_WIDTH = 48;
    private static final int CLOSE_UP_HEIGHT = 16;

    /** PNG files in Base64. The close-up is of the first pixel that differs, which alone is easily missed. */
    record View(String title, String whole, @Nullable String closeUp) {}

    static Exhibit ofNew(Picture actual) throws IOException {
        return new Exhibit(List.of(new View("actual", base64(actual), null)));
    }

    static Exhibit of(Picture expected, Picture actual, PictureDifference difference) throws IOException {
        boolean sameSize = expected.width() == actual.width() && expected.height() == actual.height();
        List<String> titles = List.of("expected", "actual", "difference");
        List<View> views = new ArrayList<>();
        for (Picture picture : List.of(expected, actual, difference.picture())) {
            String closeUp = sameSize ? base64(around(picture, difference.first())) : null;
            views.add(new View(titles.get(views.size()), base64(picture), closeUp));
        }
        return new Exhibit(views);
    }

    private static Picture around(Picture picture, int place) {
        int width = Math.min(CLOSE_UP_WIDTH, picture.width());
        int height = Math.min(CLOSE_UP_HEIGHT, picture.height());
        int left = Math.clamp(place % picture.width() - width / 2, 0, picture.width() - width);
        int top = Math.clamp(place / picture.width() - height / 2, 0, picture.height() - height);
        int[] pixels = new int[width * height];
        for (int y = 0; y < height; y++) {
            System.arraycopy(picture.pixels(), (top + y) * picture.width() + left, pixels, y * width, width);
        }
        return Picture.of(width, height, pixels);
    }

    private static String base64(Picture picture) throws IOException {
        return Base64.getEncoder().encodeToString(Png.encode(picture));
    }
}
