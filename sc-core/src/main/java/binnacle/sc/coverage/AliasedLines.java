package binnacle.sc.coverage;

import binnacle.sc.data.Block;
import binnacle.sc.data.BlockList;
import binnacle.sc.data.DiamondExit;
import binnacle.sc.data.DrawState;
import binnacle.sc.data.Numbers;
import binnacle.sc.data.Run;
import binnacle.sc.data.Scene;
import binnacle.sc.data.Vertex;

/** Covers a line without smoothing: at each step along its major axis, a column as high as the line is wide. */
// [impl->req~aliased-lines~1]
final class AliasedLines {
    private final Run run;
    private final int[] masks = new int[Block.PER_TILE];
    private final int[] touched = new int[Block.PER_TILE + 1];
    private int touchedCount;
    private boolean xMajor;

    AliasedLines(Run run) {
        this.run = run;
    }

    void add(int source) {
        int[] vertices = run.scene.vertices;
        int a = run.scene.primitives[source + Scene.A];
        int b = run.scene.primitives[source + Scene.B];
        int ax = vertices[a + Vertex.X] - run.tileX * Vertex.SUBPIXELS;
        int ay = vertices[a + Vertex.Y] - run.tileY * Vertex.SUBPIXELS;
        int dx = vertices[b + Vertex.X] - vertices[a + Vertex.X];
        int dy = vertices[b + Vertex.Y] - vertices[a + Vertex.Y];
        if (dx == 0 && dy == 0) {
            return;
        }
        xMajor = DiamondExit.isXMajor(dx, dy);
        int counter = run.scene.primitives[source + Scene.C];

        // Values change along the major axis alone, so that all of a wide line's column shares them.
        // A line shorter than a pixel changes them no faster than one a pixel long, or they would overshoot wildly.
        float weight = Numbers.bounded((float) Vertex.SUBPIXELS / (xMajor ? dx : dy), 1);
        int primitive = run.add(source, xMajor ? weight : 0, xMajor ? 0 : weight);
        if (xMajor) {
            walk(ax, ay, dx, dy, counter);
        } else {

            walk(ay, ax, dy, dx, counter);
        }
        for (int i = 0; i < touchedCount; i++) {
            run.blocks.add(BlockList.owner(primitive, touched[i]), masks[touched[i]]);
            masks[touched[i]] = 0;
        }
        touchedCount = 0;
    }

    private void walk(int major, int unshiftedMinor, int majorSpan, int minorSpan, int counter) {
        int width = Numbers.round(run.state.real(DrawState.SIZE));
        int factor = run.state.get(DrawState.LINE_STIPPLE_FACTOR);
        int pattern = run.state.get(DrawState.LINE_STIPPLE_PATTERN);
        int minor = unshiftedMinor - DiamondExit.minorShift(width);
        int direction = Integer.signum(majorSpan);
        int start = DiamondExit.nextPixel(major, minor, direction);
        int end = DiamondExit.nextPixel(major + majorSpan, minor + minorSpan, direction);
        int from = Math.max(direction > 0 ? start : end + 1, 0);
        int to = Math.min(direction > 0 ? end : start + 1, Block.TILE_SIDE);

        // The minor position is a fraction over this divisor, stepped exactly as a quotient and a remainder.
        long divisor = (long) Math.abs(majorSpan) * Vertex.SUBPIXELS;
        long rise = (long) minorSpan * direction;
        long numerator = (long) minor * Math.abs(majorSpan)
                + (from * (long) Vertex.SUBPIXELS + Vertex.HALF_PIXEL - major) * rise;
        // A line exactly between two pixels is taken as moved left, or if it is level, down.
        numerator -= xMajor && rise > 0 ? 0 : 1;
        int across = (int) Math.floorDiv(numerator, divisor);
        long remainder = numerator - across * divisor;
        for (int along = from; along < to; along++) {
            if (factor == 0 || (pattern >> ((counter + (along - start) * direction) / factor & 15) & 1) != 0) {
                mark(along, across, across + width);
            }
            remainder += rise * Vertex.SUBPIXELS;
            if (remainder >= divisor) {
                remainder -= divisor;
                across++;
            } else if (remainder < 0) {
                remainder += divisor;
                across--;
            }
        }
    }

    private void mark(int along, int from, int to) {
        for (int across = Math.max(from, 0) & -Block.SIDE;
                across < Math.min(to, Block.TILE_SIDE);
                across += Block.SIDE) {
            int block = xMajor ? Block.at(along, across) : Block.at(across, along);
            int mask = xMajor
                    ? Block.rows(from - across, to - across) & 0x1111 << (along & 3)
                    : Block.columns(from - across, to - across) & 0xF << (Block.SIDE * (along & 3));
            touched[touchedCount] = block;
            touchedCount += Block.any(mask) & ~Block.any(masks[block]);
            masks[block] |= mask;
        }
    }
}
