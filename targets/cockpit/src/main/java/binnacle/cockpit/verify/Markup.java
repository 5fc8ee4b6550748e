package binnacle.cockpit.verify;

/** Keeps users' names and messages as text, in XML and in HTML. */
// [impl->req~verify-reports~1]
final class Markup {
    private Markup() {}

    /** Fit for an element or a quoted attribute. What XML cannot hold at all becomes U+FFFD. */
    static String text(String text) {
        StringBuilder escaped = new StringBuilder();
        text.codePoints().forEach(character -> {
            switch (character) {
                case '&', '<', '>', '"', '\'', '\n' ->
                    escaped.append("&#").append(character).append(';');
                default -> escaped.appendCodePoint(isAllowed(character) ? character : '\uFFFD');
            }
        });
        return escaped.toString();
    }

    private static boolean isAllowed(int character) {
        int type = Character.getType(character);
        return type != Character.CONTROL && type != Character.SURROGATE && character != 0xFFFE && character != 0xFFFF;
    }
}
