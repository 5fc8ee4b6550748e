package binnacle.sc.stages;

/** Says which vertices make each primitive of {@link binnacle.sc.GlContext#drawPrimitives}, on the caller's thread. */
@FunctionalInterface
public interface Assembly {
    /** Lists the numbers of the vertices of {@code count} primitives from {@code first} on, {@code corners} for each. */
    void assemble(int first, int count, int corners, int[] vertices);

    /** Each primitive takes the next vertices, as in {@code glDrawArrays}. */
    static Assembly consecutive() {
        return (first, count, corners, vertices) -> {
            for (int i = 0; i < count * corners; i++) {
                vertices[i] = first * corners + i;
            }
        };
    }

    /** Each primitive takes the next indices, as in {@code glDrawElements}. The array is not copied. */
    static Assembly indexed(int[] indices) {
        return (first, count, corners, vertices) ->
                System.arraycopy(indices, first * corners, vertices, 0, count * corners);
    }

    /**
     * The quads of a grid that is this many quads wide, and whose vertices are numbered row by row. A quad's corners
     * are its lowest vertex, the next in that row, and then the two of the next row, going round.
     */
    static Assembly grid(int columns) {
        if (columns < 1) {
            throw new IllegalArgumentException("a grid needs at least 1 column, not " + columns);
        }
        return (first, count, corners, vertices) -> {
            if (corners != 4) {
                throw new IllegalArgumentException("a grid makes primitives of 4 corners, not " + corners);
            }
            int column = first % columns;
            int vertex = first + first / columns;
            for (int at = 0; at < 4 * count; at += 4) {
                vertices[at] = vertex;
                vertices[at + 1] = vertex + 1;
                vertices[at + 2] = vertex + columns + 2;
                vertices[at + 3] = vertex + columns + 1;
                column = column + 1 == columns ? 0 : column + 1;
                vertex += column == 0 ? 2 : 1;
            }
        };
    }
}
