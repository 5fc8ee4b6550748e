package binnacle.sc.binning;

import static org.assertj.core.api.Assertions.assertThat;

import binnacle.sc.data.Block;
import binnacle.sc.data.Limits;
import binnacle.sc.data.Scene;
import binnacle.sc.data.TileGrid;
import binnacle.sc.data.Vertex;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReachedTilesTest {
    private final TileGrid grid = new TileGrid(500, 300);
    private final Scene scene = new Scene(grid, 2, false, Limits.USUAL);
    private final ReachedTiles reached = new ReachedTiles(grid);

    @Test
    void aTileIsListedUnlessAllItsCornersLieBeyondOneEdge() {
        Random random = new Random(1);
        for (int round = 0; round < 500; round++) {
            // Whole tiles apart, edges run right through the corners of tiles.
            int step = round % 3 == 0 ? Block.TILE_SIDE * Vertex.SUBPIXELS : 1;
            int reach = (round % 2 == 0 ? 600 : (int) Vertex.POSITION_LIMIT - 100) * Vertex.SUBPIXELS / step;
            for (int corner = 0; corner < 3; corner++) {
                int vertex = corner * Vertex.WORDS;
                scene.primitives[Scene.A + corner] = vertex;
                scene.vertices[vertex + Vertex.X] = random.nextInt(-reach, reach) * step;
                scene.vertices[vertex + Vertex.Y] =
                        random.nextInt(-reach, reach) * step + grid.bottom(0) * Vertex.SUBPIXELS;
            }
            int column = random.nextInt(3);
            int row = random.nextInt(3);
            int count = reached.find(scene, 0, column, row, grid.columns - 1, grid.rows - 1);
            assertThat(Arrays.copyOf(reached.tiles, count))
                    .as("round %d", round)
                    .isEqualTo(IntStream.range(row * grid.columns, grid.count)
                            .filter(tile -> tile % grid.columns >= column)
                            .filter(tile -> IntStream.range(0, 3).allMatch(edge -> hasCornerInside(tile, edge)))
                            .toArray());
        }
    }

    private boolean hasCornerInside(int tile, int edge) {
        int from = edge * Vertex.WORDS;
        int to = (edge + 1) % 3 * Vertex.WORDS;
        long fromX = scene.vertices[from + Vertex.X];
        long fromY = scene.vertices[from + Vertex.Y];
        return IntStream.range(0, 4).anyMatch(corner -> {
            long x = (long) grid.left(tile % grid.columns + corner % 2) * Vertex.SUBPIXELS;
            long y = (long) grid.bottom(tile / grid.columns + corner / 2) * Vertex.SUBPIXELS;
            return (scene.vertices[to + Vertex.X] - fromX) * (y - fromY)
                    >= (scene.vertices[to + Vertex.Y] - fromY) * (x - fromX);
        });
    }
}
