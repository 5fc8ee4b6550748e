package binnacle.sc.schedule;

import binnacle.sc.data.Patch;
import binnacle.sc.data.Run;
import binnacle.sc.data.Scene;
import binnacle.sc.data.Shape;
import binnacle.sc.data.Vertex;
import java.util.Arrays;

/**
 * Decides whether a tile already holds what a scene would draw. It does if its commands equal, word for word, those
 * that were drawn there last, and they clear each buffer before they read it: then the result depends on the commands
 * alone. Nothing is hashed, so there is no collision to fear.
 */
// [impl->req~tile-reuse~1]
final class TileReuse {
    private TileReuse() {}

    static boolean isUnchanged(Run run, Scene previous) {
        int tile = run.tile;
        Scene scene = run.scene;
        int place = Scene.binStart(tile);
        int oldPlace = place;
        int state = -1;
        int oldState = -1;
        int cleared = 0;
        while (place != scene.binEnds[tile] && oldPlace != previous.binEnds[tile]) {
            int source = scene.bins[place];
            int oldSource = previous.bins[oldPlace];
            if (scene.primitives[source + Scene.STATE] != state
                    || previous.primitives[oldSource + Scene.STATE] != oldState) {
                state = scene.primitives[source + Scene.STATE];
                oldState = previous.primitives[oldSource + Scene.STATE];
                run.setState(scene.states[state]);
                if (!run.state.sameAs(previous.states[oldState]) || (run.buffersRead() & ~cleared) != 0) {
                    return false;
                }
            }
            cleared |= run.buffersCleared();
            if (Shape.hasVertices(run.shape) && !isSamePrimitive(run.shape, scene, source, previous, oldSource)) {
                return false;
            }
            place = scene.nextInBin(place);
            oldPlace = previous.nextInBin(oldPlace);
        }
        return place == scene.binEnds[tile] && oldPlace == previous.binEnds[tile];
    }

    private static boolean isSamePrimitive(int shape, Scene scene, int source, Scene previous, int oldSource) {
        int last = shape == Shape.TRIANGLE ? Scene.C : Scene.B;
        for (int corner = Scene.A; corner <= last; corner++) {
            int vertex = scene.primitives[source + corner];
            if (!isSame(
                    scene.vertices, vertex, previous.vertices, previous.primitives[oldSource + corner], Vertex.WORDS)) {
                return false;
            }
        }
        int third = scene.primitives[source + Scene.C];
        int oldThird = previous.primitives[oldSource + Scene.C];
        if (shape != Shape.BITMAP && shape != Shape.IMAGE) {
            return shape == Shape.TRIANGLE || third == oldThird;
        }
        int words = Patch.words(shape, scene.patches[third + Patch.WIDTH], scene.patches[third + Patch.HEIGHT]);
        return isSame(scene.patches, third, previous.patches, oldThird, Patch.ROWS)
                && isSame(scene.patches, third, previous.patches, oldThird, words);
    }

    private static boolean isSame(int[] words, int from, int[] oldWords, int oldFrom, int length) {
        return Arrays.equals(words, from, from + length, oldWords, oldFrom, oldFrom + length);
    }
}
