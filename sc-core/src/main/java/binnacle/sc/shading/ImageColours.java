package binnacle.sc.shading;

import binnacle.sc.data.Block;
import binnacle.sc.data.BlockList;
import binnacle.sc.data.Patch;
import binnacle.sc.data.Run;
import binnacle.sc.data.Scene;

/** Gives the fragments of glDrawPixels and glCopyPixels the colours of their images. */
final class ImageColours {
    private ImageColours() {}

    static void copy(Run run, BlockList fragments, int[] colours) {
        int[] patches = run.scene.patches;
        for (int entry = 0; entry < fragments.count; entry++) {
            int owner = fragments.owners[entry];
            int patch = run.scene.primitives[run.sources[BlockList.primitive(owner)] + Scene.C];
            int width = patches[patch + Patch.WIDTH];
            int x = run.tileX + Block.left(owner) - patches[patch + Patch.X];
            int y = run.tileY + Block.bottom(owner) - patches[patch + Patch.Y];
            int first = patch + Patch.ROWS + y * width + x;
            if (fragments.masks[entry] == Block.FULL) {
                copyBlock(patches, first, width, colours, fragments.offsets[entry]);
                continue;
            }
            for (int rest = fragments.masks[entry]; rest != 0; rest &= rest - 1) {
                int pixel = Integer.numberOfTrailingZeros(rest);
                colours[fragments.offsets[entry] + pixel] = patches[first + (pixel >> 2) * width + (pixel & 3)];
            }
        }
    }

    private static void copyBlock(int[] image, int first, int width, int[] colours, int offset) {
        for (int row = 0; row < Block.SIDE; row++) {
            for (int column = 0; column < Block.SIDE; column++) {
                colours[offset + row * Block.SIDE + column] = image[first + row * width + column];
            }
        }
    }
}
