package binnacle.sc.data;

import static binnacle.sc.data.Species.LANES;

/** How a vector kernel moves some lanes to the front. NEON cannot compress a vector, but it can look lanes up. */
@SuppressWarnings("MutablePublicArray") // A vector can be loaded from an array only.
public final class LaneSets {
    /** Wider vectors would need too large a table, and every processor that has them can compress. */
    public static final boolean TABLED = LANES <= 8;

    /** For each set of lanes, a vector that starts with their numbers. */
    public static final int[] MEMBERS = new int[TABLED ? LANES * (1 << LANES) : 0];

    static {
        for (int set = 0; set < MEMBERS.length / LANES; set++) {
            for (int rest = set, at = LANES * set; rest != 0; rest &= rest - 1) {
                MEMBERS[at++] = Integer.numberOfTrailingZeros(rest);
            }
        }
    }

    private LaneSets() {}
}
