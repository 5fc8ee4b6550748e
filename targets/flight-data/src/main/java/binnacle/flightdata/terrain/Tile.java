package binnacle.flightdata.terrain;

import java.nio.ByteBuffer;

/** An SRTM tile's heights, in metres above sea level. An unknown height is NaN, so it cannot pass for the sea. */
public final class Tile {
    static final int VOID = Short.MIN_VALUE;

    private static final int ARC_SECONDS_PER_DEGREE = 3600;
    /** Some tiles hold the sea floor. Beyond these lie the void marker, -32768, and what was computed from it. */
    private static final int LOWEST_METRES = -11_500;

    private static final int HIGHEST_METRES = 9000;

    private final TileName name;
    private final int side;
    private final ByteBuffer samples;

    Tile(TileName name, int side, ByteBuffer samples) {
        this.name = name;
        this.side = side;
        this.samples = samples;
    }

    public TileName name() {
        return name;
    }

    /** The number of rows, and of columns. Those at the edges lie on whole degrees. */
    public int side() {
        return side;
    }

    public int arcSeconds() {
        return ARC_SECONDS_PER_DEGREE / (side - 1);
    }

    /** Rows run from north to south, and columns from west to east. */
    public double sampleMetres(int row, int column) {
        int sample = sample(row, column);
        return sample == VOID ? Double.NaN : sample;
    }

    /** As {@link #sampleMetres}, with {@link #VOID} for an unknown height. */
    int sample(int row, int column) {
        int sample = samples.getShort((row * side + column) * Short.BYTES);
        return sample < LOWEST_METRES || sample > HIGHEST_METRES ? VOID : sample;
    }

    void setSample(int row, int column, int metres) {
        samples.putShort((row * side + column) * Short.BYTES, (short) metres);
    }

    public double latitudeDeg(int row) {
        return name.southDeg() + 1 - row / (side - 1.0);
    }

    public double longitudeDeg(int column) {
        return name.westDeg() + column / (side - 1.0);
    }

    /** Interpolates. It is NaN off the tile, and wherever a void would have a share in it. */
    public double heightMetres(double latitudeDeg, double longitudeDeg) {
        int last = side - 1;
        double row = (name.southDeg() + 1 - latitudeDeg) * last;
        double column = (longitudeDeg - name.westDeg()) * last;
        if (!(row >= 0 && row <= last && column >= 0 && column <= last)) {
            return Double.NaN;
        }
        double north = alongRow((int) row, column);
        return north + (alongRow((int) Math.ceil(row), column) - north) * (row % 1);
    }

    private double alongRow(int row, double column) {
        double west = sampleMetres(row, (int) column);
        return west + (sampleMetres(row, (int) Math.ceil(column)) - west) * (column % 1);
    }
}
