package binnacle.cockpit.controls;

/** Where the readings come from. Only live ones are shown without a tag. */
public enum Origin {
    LIVE(""),
    RECORDING("REPLAY"),
    DEMO("DEMO");

    private final String tag;

    Origin(String tag) {
        this.tag = tag;
    }

    /** The word on the screen. */
    public String tag() {
        return tag;
    }
}
