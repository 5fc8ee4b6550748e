package binnacle.instruments.vision;

import static binnacle.instruments.vision.Viewpoint.METRES_PER_NM;

import binnacle.flightdata.terrain.Runway;
import binnacle.instruments.canvas.Angles;

/** The runways near the aircraft, placed about it, the nearest first. */
final class Airfields {
    static final double RANGE_METRES = 12 * METRES_PER_NM;
    static final int RUNWAYS_MAX = 16;

    /** Near a runway, ground up to this far above it is not red or yellow, or every landing would be. */
    private static final double SPARED_METRES = 200 * 0.3048;

    private static final double SPARED_WITHIN_METRES = 2 * METRES_PER_NM;
    /** Further out that height falls away, so that the colours return by degrees. */
    private static final double SPARED_FALL = 0.15;

    private static final double OVERHEAD_FALL = 5;

    private final Strip[] strips = new Strip[RUNWAYS_MAX + 1];
    private int count;

    /** A runway, from its end that is nearer to the aircraft. Lengths are in metres, and heights above sea level. */
    static final class Strip {
        String airport = "";
        String name = "";
        double east;
        double north;
        /** One metre along it. */
        double stepEast;

        double stepNorth;
        double length;
        double halfWidth;
        double nearHeight;
        double farHeight;
        /** From the aircraft to the nearest point of its centre line, and how far along that point is. */
        double distance;

        double nearestAlong;

        double height(double along) {
            return nearHeight + (farHeight - nearHeight) * along / length;
        }
    }

    Airfields() {
        for (int i = 0; i < strips.length; i++) {
            strips[i] = new Strip();
        }
    }

    void find(World world, Viewpoint viewpoint) {
        count = 0;
        // A first end may be a runway's length further off than its second.
        double degrees = 1.5 * RANGE_METRES / viewpoint.metresPerDegreeNorth;
        int end = world.runways.countSouthOf(viewpoint.latitudeDeg + degrees);
        for (int i = world.runways.countSouthOf(viewpoint.latitudeDeg - degrees); i < end; i++) {
            Runway runway = world.runways.get(i);
            double eastDeg = Angles.signed(runway.first().longitudeDeg() - viewpoint.longitudeDeg);
            if (Math.abs(eastDeg) * viewpoint.metresPerDegreeEast < 1.5 * RANGE_METRES
                    && place(strips[count], runway, world, viewpoint)) {
                sortInLast();
            }
        }
    }

    int count() {
        return count;
    }

    Strip get(int index) {
        return strips[index];
    }

    /** The height below which no ground is red or yellow. A runway up a mountain must not spare the valley's sides. */
    double sparedMetres(double altitudeMetres) {
        double spared = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < count; i++) {
            double beyond = Math.max(0, strips[i].distance - SPARED_WITHIN_METRES);
            double height = Math.min(strips[i].nearHeight, strips[i].farHeight);
            double overhead = height - altitudeMetres - SPARED_METRES;
            double fall = SPARED_FALL * beyond + (overhead > 0 ? OVERHEAD_FALL * overhead : 0);
            spared = Math.max(spared, height + SPARED_METRES - fall);
        }
        return spared;
    }

    /** Returns false if it is out of range, or its height is not known. */
    private static boolean place(Strip strip, Runway runway, World world, Viewpoint viewpoint) {
        Runway.End near = runway.first();
        Runway.End far = runway.second();
        if (squaredDistance(far, viewpoint) < squaredDistance(near, viewpoint)) {
            near = runway.second();
            far = runway.first();
        }
        strip.airport = runway.airport();
        strip.name = near.name();
        strip.halfWidth = runway.widthMetres() / 2;
        strip.east = east(near, viewpoint);
        strip.north = north(near, viewpoint);
        double east = east(far, viewpoint) - strip.east;
        double north = north(far, viewpoint) - strip.north;
        strip.length = Math.sqrt(east * east + north * north);
        strip.stepEast = east / strip.length;
        strip.stepNorth = north / strip.length;
        strip.nearestAlong = Math.max(0, -strip.east * strip.stepEast - strip.north * strip.stepNorth);
        double toEast = strip.east + strip.nearestAlong * strip.stepEast;
        double toNorth = strip.north + strip.nearestAlong * strip.stepNorth;
        strip.distance = Math.sqrt(toEast * toEast + toNorth * toNorth);
        if (!(strip.distance < RANGE_METRES)) {
            return false;
        }
        strip.nearHeight = height(near, world, viewpoint);
        strip.farHeight = height(far, world, viewpoint);
        return !Double.isNaN(strip.nearHeight + strip.farHeight);
    }

    /** With the list full, the farthest drops off its end. */
    private void sortInLast() {
        for (int at = count; at > 0 && strips[at].distance < strips[at - 1].distance; at--) {
            Strip nearer = strips[at];
            strips[at] = strips[at - 1];
            strips[at - 1] = nearer;
        }
        count = Math.min(count + 1, RUNWAYS_MAX);
    }

    private static double height(Runway.End end, World world, Viewpoint viewpoint) {
        return Double.isNaN(end.elevationMetres())
                ? viewpoint.groundMetres(world.terrain, east(end, viewpoint), north(end, viewpoint))
                : end.elevationMetres();
    }

    private static double squaredDistance(Runway.End end, Viewpoint viewpoint) {
        return east(end, viewpoint) * east(end, viewpoint) + north(end, viewpoint) * north(end, viewpoint);
    }

    private static double east(Runway.End end, Viewpoint viewpoint) {
        return viewpoint.eastOf(end.latitudeDeg(), end.longitudeDeg());
    }

    private static double north(Runway.End end, Viewpoint viewpoint) {
        return viewpoint.northOf(end.latitudeDeg(), end.longitudeDeg());
    }
}
