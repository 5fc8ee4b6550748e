package binnacle.instruments.vision;

import binnacle.flightdata.Quantity;
import binnacle.flightdata.terrain.Lattice;
import binnacle.flightdata.terrain.Post;
import binnacle.flightdata.terrain.Terrain;
import binnacle.instruments.Frame;
import binnacle.instruments.Unit;
import binnacle.instruments.canvas.Angles;
import binnacle.instruments.readings.Altitude;
import binnacle.instruments.readings.Sources;
import org.jspecify.annotations.Nullable;

/** Where the aircraft is, and where other places on the WGS 84 ellipsoid lie from there, in metres east, north and up. */
final class Viewpoint {
    static final double METRES_PER_NM = 1852;
    static final double EARTH_RADIUS_METRES = 6_371_000;

    private static final double EQUATOR_RADIUS_METRES = 6_378_137;
    private static final double ECCENTRICITY_SQUARED = 0.00669438;
    private static final double RADIANS_PER_DEGREE = Math.PI / 180;

    double latitudeDeg;
    double longitudeDeg;
    /** Above sea level; NaN if it is not known. */
    double altitudeMetres;
    /** The altitude that the picture is seen from. */
    double eyeMetres;

    boolean barometric;
    double metresPerDegreeNorth;
    double metresPerDegreeEast;

    /** How a degree of longitude shrinks with each degree north, and how a parallel curves to the pole. */
    private double shrinking;

    private double curving;

    /** Reads the position and the altitude, and loads the terrain there. Returns why it cannot be shown, if so. */
    @Nullable
    Note locate(Frame frame, World world, boolean wait) {
        Quantity position = Sources.worse(frame, Quantity.LATITUDE_DEG, Quantity.LONGITUDE_DEG);
        if (!frame.state().isUsable(position)) {
            return Note.NO_POSITION;
        }
        moveTo(frame.value(Quantity.LATITUDE_DEG), Angles.signed(frame.value(Quantity.LONGITUDE_DEG)));
        readAltitude(frame);
        if (Math.abs(latitudeDeg) > Lattice.LATITUDE_MAX_DEG) {
            return Note.NO_TERRAIN;
        }
        return world.terrain.moveTo(latitudeDeg, longitudeDeg, wait) ? null : Note.LOADING;
    }

    /** Has a usable position that comes too seldom annunciated. */
    void noteSlowData(Frame frame) {
        frame.flag("POSITION", Sources.worse(frame, Quantity.LATITUDE_DEG, Quantity.LONGITUDE_DEG), 0, 0, 0, 0);
    }

    /** Both angles count from the aircraft. These are the first terms of series, good to 10 m at 30 NM. */
    double east(double northDeg, double eastDeg) {
        return eastDeg * (metresPerDegreeEast - northDeg * shrinking);
    }

    double north(double northDeg, double eastDeg) {
        return northDeg * metresPerDegreeNorth + eastDeg * eastDeg * curving;
    }

    double eastOf(double latitude, double longitude) {
        return east(latitude - latitudeDeg, Angles.signed(longitude - longitudeDeg));
    }

    double northOf(double latitude, double longitude) {
        return north(latitude - latitudeDeg, Angles.signed(longitude - longitudeDeg));
    }

    /** The earth curves away from the eye. */
    double up(double metres, double east, double north) {
        return metres - eyeMetres - (east * east + north * north) * (0.5 / EARTH_RADIUS_METRES);
    }

    /**
     * The height of the ground within 30 NM, from the finest level that reaches there; NaN if it is unknown. Near the
     * aircraft it is exactly that of the surface that is drawn.
     */
    double groundMetres(Terrain terrain, double east, double north) {
        double northDeg = north / metresPerDegreeNorth;
        double eastDeg = east / metresPerDegreeEast;
        double degrees = Math.sqrt(east * east + north * north) / metresPerDegreeNorth;
        int level = 0;
        while (level < Lattice.TOP && degrees * Lattice.rowsPerDegree(level) > Lattice.reach(level) - 4) {
            level++;
        }
        // The finest posts stand in their cells' corners, and the others about the middle.
        double shift = level == 0 ? 0 : 0.5;
        double y = terrain.row(level) + northDeg * Lattice.rowsPerDegree(level) - shift;
        double x = terrain.column(level) + eastDeg * terrain.columnsPerDegree(level) - shift;
        int row = (int) Math.floor(y);
        int column = (int) Math.floor(x);
        double corner = metres(terrain.post(level, row, column));
        double riseEast = metres(terrain.post(level, row, column + 1)) - corner;
        double riseNorth = metres(terrain.post(level, row + 1, column)) - corner;
        double twist = metres(terrain.post(level, row + 1, column + 1)) - corner - riseEast - riseNorth;
        double u = x - column;
        double v = y - row;
        return corner + riseEast * u + riseNorth * v + twist * (twist > 0 ? Math.min(u, v) : Math.max(0, u + v - 1));
    }

    void moveTo(double latitude, double longitude) {
        latitudeDeg = latitude;
        longitudeDeg = longitude;
        double sin = Angles.sin(latitude);
        double flattening = 1 - ECCENTRICITY_SQUARED * sin * sin;
        double across = EQUATOR_RADIUS_METRES / Math.sqrt(flattening) * RADIANS_PER_DEGREE;
        metresPerDegreeNorth = across * (1 - ECCENTRICITY_SQUARED) / flattening;
        metresPerDegreeEast = across * Angles.cos(latitude);
        shrinking = metresPerDegreeNorth * sin * RADIANS_PER_DEGREE;
        curving = metresPerDegreeEast * sin * RADIANS_PER_DEGREE / 2;
    }

    /** The altimeter stands in for a GPS that has never sent an altitude, unless it has no baro setting. */
    private void readAltitude(Frame frame) {
        Quantity source = Sources.orStandIn(frame, Quantity.GPS_ALTITUDE_FT, Altitude.source(frame));
        barometric = Altitude.isBarometric(source);
        boolean unset = source == Quantity.PRESSURE_ALTITUDE_FT
                && Double.isNaN(frame.settings().baroInHg())
                && !frame.state().isUsable(Quantity.BARO_SETTING_INHG);
        altitudeMetres = unset ? Double.NaN : Unit.M.from(Unit.FT, Altitude.feet(frame, source));
        eyeMetres = altitudeMetres;
    }

    private static double metres(long post) {
        return post == Post.UNKNOWN ? Double.NaN : Post.metres(post);
    }
}
