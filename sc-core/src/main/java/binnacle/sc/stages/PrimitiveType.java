package binnacle.sc.stages;

/** A kind of primitive, which is cut into triangles once its vertices are shaded. It runs on the caller's thread. */
public interface PrimitiveType {
    /** The most corners, and the most triangles, that a primitive can have. */
    int LIMIT = 64;

    /** Plain triangles, for a draw that needs only an {@link Assembly}. */
    PrimitiveType TRIANGLE = new PrimitiveType() {
        @Override
        public int corners() {
            return 3;
        }

        @Override
        public int triangles() {
            return 1;
        }

        @Override
        public int triangulate(Vertices vertices, int[] corners, int count, int[] triangles) {
            System.arraycopy(corners, 0, triangles, 0, 3 * count);
            return count;
        }
    };

    /** The vertices of one primitive: 1 to {@link #LIMIT}. */
    int corners();

    /** The most triangles that one primitive makes: 1 to {@link #LIMIT}. */
    int triangles();

    /**
     * Cuts {@code count} primitives into triangles, which are drawn in the order given.
     *
     * @param vertices as the vertex shader left them; to be read only
     * @param corners for each primitive in turn, the index of each of its corners in the arrays of {@code vertices}
     * @param triangles takes three such indices for each triangle
     * @return the number of triangles
     */
    int triangulate(Vertices vertices, int[] corners, int count, int[] triangles);
}
