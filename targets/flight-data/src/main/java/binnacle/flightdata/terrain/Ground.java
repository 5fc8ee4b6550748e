package binnacle.flightdata.terrain;

/** What pages are filled from. Only the loader's thread calls it. */
interface Ground {
    /** Whether the page's next columns can be filled without reading a file. */
    boolean isAtHand(Page page);

    /** Fills at least one more column. What it puts there depends on the page's place alone. */
    void fill(Page page);
}
