package binnacle.sc.coverage;

import static binnacle.sc.data.Numbers.bits;
import static binnacle.sc.data.Numbers.clamp;
import static binnacle.sc.data.Numbers.real;
import static binnacle.sc.data.Numbers.unitBits;

import binnacle.sc.data.Block;
import binnacle.sc.data.BlockList;
import binnacle.sc.data.Lanes;
import binnacle.sc.data.Outlines;
import binnacle.sc.data.Run;

/** Coverage a pixel at a time. */
public final class ScalarCoverage implements CoverageKernels {
    @Override
    public int classifyBlocks(int[] edges, int at, int x, int y) {
        int missed = 0;
        int cut = 0;
        for (int edge = at; edge < at + EDGE_WORDS; edge += 3) {
            int perX = edges[edge + 1];
            int perY = edges[edge + 2];
            int first = edges[edge] + perX * x + perY * y;
            missed |= negatives(first + 3 * (Math.max(perX, 0) + Math.max(perY, 0)), 4 * perX, 4 * perY);
            cut |= negatives(first + 3 * (Math.min(perX, 0) + Math.min(perY, 0)), 4 * perX, 4 * perY);
        }
        return ~(missed | cut << 16);
    }

    @Override
    public void coverBlocks(BlockList blocks, int[] edges) {
        int candidates = blocks.count;
        blocks.count = 0;
        for (int entry = 0; entry < candidates; entry++) {
            int owner = blocks.owners[entry];
            int mask = Block.FULL;
            if (blocks.masks[entry] != Block.FULL) {
                int at = BlockList.primitive(owner) * EDGE_WORDS;
                for (int edge = 0; edge < EDGE_WORDS; edge += 3) {
                    int perX = edges[at + edge + 1];
                    int perY = edges[at + edge + 2];
                    mask &= ~negatives(
                            edges[at + edge] + perX * Block.left(owner) + perY * Block.bottom(owner), perX, perY);
                }
            }
            blocks.add(owner, mask);
        }
    }

    @Override
    public void testDepth(BlockList blocks, float[] planes, DepthStencil test) {
        int[] depths = test.depths;
        int shift = test.depthShift;
        int limit = test.depthLimit;
        boolean writes = test.writesDepth;
        for (int entry = 0; entry < blocks.count; entry++) {
            int owner = blocks.owners[entry];
            int plane = BlockList.primitive(owner) * Run.PLANE_FLOATS;
            float x = planes[plane + Run.OFFSET_X] + Block.left(owner);
            float y = planes[plane + Run.OFFSET_Y] + Block.bottom(owner);
            float z = planes[plane + Run.Z];
            float perX = planes[plane + Run.Z_DX];
            float perY = planes[plane + Run.Z_DY];
            int base = test.tileOffset + Block.offset(owner);
            int passed = 0;
            for (int rest = blocks.masks[entry]; rest != 0; rest &= rest - 1) {
                int pixel = Integer.numberOfTrailingZeros(rest) & 15;
                int depth = unitBits(z + perX * (x + Lanes.X[pixel]) + perY * (y + Lanes.Y[pixel]));
                if (depth - depths[base + pixel] + shift < limit) {
                    passed |= rest & -rest;
                    if (writes) {
                        depths[base + pixel] = depth;
                    }
                }
            }
            blocks.masks[entry] = passed;
        }
    }

    @Override
    public void testStencilAndDepth(BlockList blocks, float[] planes, DepthStencil test) {
        for (int entry = 0; entry < blocks.count; entry++) {
            int owner = blocks.owners[entry];
            int plane = BlockList.primitive(owner) * Run.PLANE_FLOATS;
            float x = planes[plane + Run.OFFSET_X] + Block.left(owner);
            float y = planes[plane + Run.OFFSET_Y] + Block.bottom(owner);
            int passed = 0;
            for (int rest = blocks.masks[entry]; rest != 0; rest &= rest - 1) {
                int pixel = Integer.numberOfTrailingZeros(rest) & 15;
                int at = test.tileOffset + Block.offset(owner) + pixel;
                int depth = unitBits(planes[plane + Run.Z]
                        + planes[plane + Run.Z_DX] * (x + Lanes.X[pixel])
                        + planes[plane + Run.Z_DY] * (y + Lanes.Y[pixel]));
                int stencil = test.stencils[at];
                int operation;
                if (test.maskedReference - (stencil & test.valueMask) + test.stencilShift >= test.stencilLimit) {
                    operation = test.onStencilFail;
                } else if (depth - test.depths[at] + test.depthShift >= test.depthLimit) {
                    operation = test.onDepthFail;
                } else {
                    operation = test.onPass;
                    passed |= rest & -rest;
                    if (test.writesDepth) {
                        test.depths[at] = depth;
                    }
                }
                int updated =
                        clamp((((stencil & operation) ^ (operation >> 8)) & 0xFF) + (operation >> 16) - 1, 0, 255);
                test.stencils[at] = stencil ^ ((stencil ^ updated) & test.writeMask);
            }
            blocks.masks[entry] = passed;
        }
    }

    @Override
    public void measureAreas(BlockList blocks, float[] planes, Outlines outlines, float[] areas) {
        float[] edges = outlines.edges;
        for (int entry = 0; entry < blocks.count; entry++) {
            int owner = blocks.owners[entry];
            int primitive = BlockList.primitive(owner);
            float x = planes[primitive * Run.PLANE_FLOATS + Run.OFFSET_X] + Block.left(owner) - 0.5f;
            float y = planes[primitive * Run.PLANE_FLOATS + Run.OFFSET_Y] + Block.bottom(owner) - 0.5f;
            int offset = blocks.offsets[entry];
            for (int pixel = 0; pixel < Block.PIXELS; pixel++) {
                areas[offset + pixel] = 0;
            }
            for (int edge = outlines.starts[primitive];
                    edge < outlines.starts[primitive + 1];
                    edge += Outlines.EDGE_FLOATS) {
                if (outlines.crossesRows(edge, y)) {
                    for (int pixel = 0; pixel < Block.PIXELS; pixel++) {
                        areas[offset + pixel] += areaLeftOf(edges, edge, x + Lanes.X[pixel], y + Lanes.Y[pixel]);
                    }
                }
            }
        }
    }

    /**
     * The area of the pixel with its corner at (x, y) that lies left of an edge, negative if the outline descends there.
     * Summed over a closed outline, that leaves the area inside.
     */
    private static float areaLeftOf(float[] edges, int edge, float x, float y) {
        float startX = edges[edge + Outlines.LEFT_X] - x;
        float startY = edges[edge + Outlines.LEFT_Y] - y;
        int from = unitBits(startY);
        int to = unitBits(edges[edge + Outlines.RIGHT_Y] - y);
        int low = Math.min(from, to);
        int high = Math.max(from, to);
        // The heights at which the edge enters and leaves the pixel's column.
        float enters = real(clamp(bits(startY - startX * edges[edge + Outlines.DY_DX]), low, high));
        float leaves = real(clamp(bits(startY - (startX - 1) * edges[edge + Outlines.DY_DX]), low, high));
        float meanX = real(unitBits(((enters + leaves) * 0.5f - startY) * edges[edge + Outlines.DX_DY] + startX));
        return ((leaves - enters) * meanX + (real(to) - leaves)) * edges[edge + Outlines.DIRECTION];
    }

    /** The mask of the 4 × 4 points at which a linear function is negative. */
    private static int negatives(int first, int perX, int perY) {
        int mask = 0;
        int value = first;
        for (int row = 0; row < Block.PIXELS; row += Block.SIDE) {
            int signs = value >>> 31
                    | (value + perX) >>> 31 << 1
                    | (value + 2 * perX) >>> 31 << 2
                    | (value + 3 * perX) >>> 31 << 3;
            mask |= signs << row;
            value += perY;
        }
        return mask;
    }
}
