package binnacle.display;

import java.util.List;
import java.util.Locale;

/** Where red, green and blue lie in a pixel, which is a little-endian integer of 16, 24 or 32 bits. */
public final class PixelFormat {
    record Channel(int offset, int length) {
        int mask() {
            return (int) ((1L << length) - 1) << offset;
        }
    }

    private static final List<String> NAMES = List.of(
            "RGB565",
            "BGR565",
            "XRGB1555",
            "XBGR1555",
            "RGB888",
            "BGR888",
            "XRGB8888",
            "XBGR8888",
            "RGBX8888",
            "BGRX8888");

    final int bits;
    final Channel red;
    final Channel green;
    final Channel blue;

    PixelFormat(int bits, Channel red, Channel green, Channel blue) {
        this.bits = bits;
        this.red = red;
        this.green = green;
        this.blue = blue;
    }

    /**
     * The format with a name such as RGB565 or XRGB8888, which lists the channels from the highest bit down. A stands
     * for X too, since spare bits are always set.
     *
     * @throws IllegalArgumentException for an unknown name
     */
    public static PixelFormat named(String name) {
        String spelling = name.strip().toUpperCase(Locale.ROOT).replace('A', 'X');
        if (!NAMES.contains(spelling)) {
            throw new IllegalArgumentException(
                    "unknown pixel format '" + name + "'; there are " + String.join(", ", NAMES));
        }
        int count = spelling.length() / 2;
        Channel[] channels = new Channel[count];
        int offset = 0;
        for (int i = count - 1; i >= 0; i--) {
            channels[i] = new Channel(offset, spelling.charAt(count + i) - '0');
            offset += channels[i].length();
        }
        return new PixelFormat(
                offset,
                channels[spelling.indexOf('R')],
                channels[spelling.indexOf('G')],
                channels[spelling.indexOf('B')]);
    }

    int bytes() {
        return bits / Byte.SIZE;
    }

    PixelFormat withRedAndBlueSwapped() {
        return new PixelFormat(bits, blue, green, red);
    }

    /** False for a palette, for grey and for anything else whose channels do not lie side by side. */
    boolean isTrueColour() {
        return (bits == 16 || bits == 24 || bits == 32)
                && fits(red)
                && fits(green)
                && fits(blue)
                && Integer.bitCount(colourMask()) == red.length() + green.length() + blue.length();
    }

    int colourMask() {
        return red.mask() | green.mask() | blue.mask();
    }

    private boolean fits(Channel channel) {
        return channel.offset() >= 0 && channel.length() > 0 && channel.length() <= bits - channel.offset();
    }

    /** The format's name, or its layout if it has none. */
    @Override
    public String toString() {
        for (String name : NAMES) {
            if (named(name).layout().equals(layout())) {
                return name;
            }
        }
        return layout();
    }

    private String layout() {
        return bits + " bits (red " + place(red) + ", green " + place(green) + ", blue " + place(blue) + ")";
    }

    private static String place(Channel channel) {
        return channel.length() + " at " + channel.offset();
    }
}
