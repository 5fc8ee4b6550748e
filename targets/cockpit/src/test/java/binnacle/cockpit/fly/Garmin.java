package binnacle.cockpit.fly;

import binnacle.sc.Picture;
import java.util.Locale;

/** Made-up G3X attitude lines, and what their pictures show. */
final class Garmin {
    private Garmin() {}

    /** The line of a tenth of a second, at 110 kt and 4500 ft. */
    static String line(int tenth, int pitchDeg, int rollDeg) {
        String time = String.format(
                Locale.ROOT, "%02d%02d%02d%d0", 10 + tenth / 36_000, tenth / 600 % 60, tenth / 10 % 60, tenth % 10);
        String body = String.format(
                Locale.ROOT, "=11%s%+04d%+05d0901100+04500+000+00+1020+000+15242", time, pitchDeg * 10, rollDeg * 10);
        return body + String.format("%02X\r\n", body.chars().sum() & 0xFF);
    }

    /** Whether the middle of a flight display has a red cross, and no sky or ground. */
    static boolean attitudeIsFlagged(Picture picture) {
        int red = 0;
        int sky = 0;
        for (int y = picture.height() / 5; y < picture.height() * 3 / 5; y++) {
            for (int x = picture.width() / 3; x < picture.width() * 2 / 3; x++) {
                int pixel = picture.pixel(x, y);
                red += red(pixel) > 180 && ((pixel >> 8) & 0xFF) < 80 ? 1 : 0;
                sky += isSky(pixel) ? 1 : 0;
            }
        }
        return red > 20 && sky == 0;
    }

    static boolean isSky(int pixel) {
        return (pixel & 0xFF) > red(pixel) + 50;
    }

    static boolean isGround(int pixel) {
        return red(pixel) > (pixel & 0xFF) + 20;
    }

    private static int red(int pixel) {
        return (pixel >> 16) & 0xFF;
    }
}
