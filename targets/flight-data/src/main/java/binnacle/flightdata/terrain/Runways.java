package binnacle.flightdata.terrain;

import java.util.Comparator;
import java.util.List;

/** Runways from south to north, so that those near a latitude are found without looking at the rest. */
public final class Runways {
    public static final Runways NONE = new Runways(List.of());

    private final Runway[] runways;

    Runways(List<Runway> runways) {
        this.runways = runways.stream()
                .sorted(Comparator.comparingDouble(runway -> runway.first().latitudeDeg()))
                .toArray(Runway[]::new);
    }

    public Runway get(int index) {
        return runways[index];
    }

    /** How many have their first end south of a latitude. */
    public int countSouthOf(double latitudeDeg) {
        int low = 0;
        int high = runways.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (runways[middle].first().latitudeDeg() < latitudeDeg) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
