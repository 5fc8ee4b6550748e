package binnacle.sc.coverage;

import static binnacle.sc.data.Numbers.unitBits;

import binnacle.sc.data.Block;
import binnacle.sc.data.BlockList;
import binnacle.sc.data.Lanes;
import binnacle.sc.data.Numbers;
import binnacle.sc.data.Outlines;
import binnacle.sc.data.Planes;

/** Coverage a pixel at a time. */
public final class ScalarCoverage extends ScalarTriangles implements CoverageKernels {

    @Override
    public void setUpDepths(float[] planes, int first, int end) {
        for (int i = first; i < end; i++) {
            float z = planes[Planes.Z_AT + i];
            float toB = planes[Planes.Z_AT + Planes.B + i] - z;
            float toC = planes[Planes.Z_AT + Planes.C + i] - z;
            planes[Planes.Z + i] = z;
            planes[Planes.Z_DX + i] = planes[Planes.B_DX + i] * toB + planes[Planes.C_DX + i] * toC;
            planes[Planes.Z_DY + i] = planes[Planes.B_DY + i] * toB + planes[Planes.C_DY + i] * toC;
        }
    }

    @Override
    public void fillDepths(float[] planes, int plane, int firstBlock, long blocks, int[] depths, int tileOffset) {
        float z = planes[plane + DepthBuffer.Z];
        float perX = planes[plane + DepthBuffer.Z_DX];
        float perY = planes[plane + DepthBuffer.Z_DY];
        for (long rest = blocks; rest != 0; rest &= rest - 1) {
            int block = firstBlock + Long.numberOfTrailingZeros(rest);
            float x = planes[plane + DepthBuffer.OFFSET_X] + Block.left(block);
            float y = planes[plane + DepthBuffer.OFFSET_Y] + Block.bottom(block);
            int base = tileOffset + Block.offset(block);
            for (int at = base; at < base + Block.PIXELS; at += Block.SIDE, y++) {
                float alongY = perY * y;
                depths[at] = Numbers.unitBits(z + perX * x + alongY);
                depths[at + 1] = Numbers.unitBits(z + perX * (x + 1) + alongY);
                depths[at + 2] = Numbers.unitBits(z + perX * (x + 2) + alongY);
                depths[at + 3] = Numbers.unitBits(z + perX * (x + 3) + alongY);
            }
        }
    }

    @Override
    public void testDepth(BlockList blocks, float[] planes, DepthStencil test) {
        for (int entry = 0; entry < blocks.count; entry++) {
            int owner = blocks.owners[entry];
            int mask = blocks.masks[entry];
            blocks.masks[entry] =
                    mask == Block.FULL ? testBlock(owner, planes, test) : testPixels(owner, mask, planes, test);
        }
    }

    private static int testBlock(int owner, float[] planes, DepthStencil test) {
        int primitive = BlockList.primitive(owner);
        float x = planes[primitive + Planes.OFFSET_X] + Block.left(owner);
        float y = planes[primitive + Planes.OFFSET_Y] + Block.bottom(owner);
        float z = planes[primitive + Planes.Z];
        float perX = planes[primitive + Planes.Z_DX];
        float first = z + perX * x;
        float second = z + perX * (x + 1);
        float third = z + perX * (x + 2);
        float fourth = z + perX * (x + 3);
        int base = test.tileOffset + Block.offset(owner);
        int passed = 0;
        for (int pixel = 0; pixel < Block.PIXELS; pixel += Block.SIDE, y++) {
            float alongY = planes[primitive + Planes.Z_DY] * y;
            passed |= (testPixel(test, base + pixel, first + alongY)
                            | testPixel(test, base + pixel + 1, second + alongY) << 1
                            | testPixel(test, base + pixel + 2, third + alongY) << 2
                            | testPixel(test, base + pixel + 3, fourth + alongY) << 3)
                    << pixel;
        }
        return passed;
    }

    private static int testPixels(int owner, int mask, float[] planes, DepthStencil test) {
        int primitive = BlockList.primitive(owner);
        float left = planes[primitive + Planes.OFFSET_X];
        float bottom = planes[primitive + Planes.OFFSET_Y];
        float z = planes[primitive + Planes.Z];
        float perX = planes[primitive + Planes.Z_DX];
        float perY = planes[primitive + Planes.Z_DY];
        int base = test.tileOffset + Block.offset(owner);
        int passed = 0;
        for (int rest = mask; rest != 0; rest &= rest - 1) {
            int pixel = Integer.numberOfTrailingZeros(rest) & 15;
            float x = left + Lanes.X[Lanes.xOf(owner) + pixel];
            float y = bottom + Lanes.Y[Lanes.yOf(owner) + pixel];
            passed |= testPixel(test, base + pixel, z + perX * x + perY * y) << pixel;
        }
        return passed;
    }

    /** Returns 1 if the pixel passes, else 0. */
    private static int testPixel(DepthStencil test, int at, float z) {
        int depth = unitBits(z);
        if (depth - test.depths[at] + test.depthShift >= test.depthLimit) {
            return 0;
        }
        if (test.writesDepth) {
            test.depths[at] = depth;
        }
        return 1;
    }

    @Override
    public void testDepthFindingCuts(BlockList blocks, float[] planes, DepthStencil test) {
        testEachPixel(blocks, planes, test, true);
    }

    @Override
    public void testStencilAndDepth(BlockList blocks, float[] planes, DepthStencil test) {
        testEachPixel(blocks, planes, test, false);
    }

    @Override
    public void testStencil(BlockList blocks, DepthStencil test) {
        for (int entry = 0; entry < blocks.count; entry++) {
            int base = test.tileOffset + Block.offset(blocks.owners[entry]);
            int passed = 0;
            for (int rest = blocks.masks[entry]; rest != 0; rest &= rest - 1) {
                int at = base + Integer.numberOfTrailingZeros(rest);
                boolean allowed = test.allows(at);
                test.update(at, allowed ? test.onPass : test.onStencilFail);
                passed |= allowed ? rest & -rest : 0;
            }
            blocks.masks[entry] = passed;
        }
    }

    /** Both tests, with or without cuts. It has no vector twin for all three at once, as the JIT could not hold one. */
    static void testEachPixel(BlockList blocks, float[] planes, DepthStencil test, boolean findsCuts) {
        for (int entry = 0; entry < blocks.count; entry++) {
            int owner = blocks.owners[entry];
            int primitive = BlockList.primitive(owner);
            float x = planes[primitive + Planes.OFFSET_X];
            float y = planes[primitive + Planes.OFFSET_Y];
            int passed = 0;
            for (int rest = blocks.masks[entry]; rest != 0; rest &= rest - 1) {
                int pixel = Integer.numberOfTrailingZeros(rest) & 15;
                int at = test.tileOffset + Block.offset(owner) + pixel;
                int depth = unitBits(planes[primitive + Planes.Z]
                        + planes[primitive + Planes.Z_DX] * (x + Lanes.X[Lanes.xOf(owner) + pixel])
                        + planes[primitive + Planes.Z_DY] * (y + Lanes.Y[Lanes.yOf(owner) + pixel]));
                if (findsCuts) {
                    test.noteCut(at, depth, test.slopes[primitive]);
                }
                if (test.apply(at, depth)) {
                    passed |= rest & -rest;
                    if (findsCuts && test.writesDepth) {
                        test.storedSlopes[at - test.tileOffset] = test.slopes[primitive];
                    }
                }
            }
            blocks.masks[entry] = passed;
        }
    }

    @Override
    public void measureAreas(BlockList blocks, float[] planes, Outlines outlines, float[] areas) {
        for (int entry = 0; entry < blocks.count; entry++) {
            int owner = blocks.owners[entry];
            int primitive = BlockList.primitive(owner);
            float x = planes[primitive + Planes.OFFSET_X] - 0.5f;
            float y = planes[primitive + Planes.OFFSET_Y] - 0.5f;
            float bottom = y + Block.bottom(owner);
            int offset = blocks.offsets[entry];
            for (int pixel = 0; pixel < Block.PIXELS; pixel++) {
                areas[offset + pixel] = 0;
            }
            for (int edge = outlines.starts[primitive];
                    edge < outlines.starts[primitive + 1];
                    edge += Outlines.EDGE_FLOATS) {
                if (outlines.crosses(edge, bottom, bottom + Block.SIDE)) {
                    for (int pixel = 0; pixel < Block.PIXELS; pixel++) {
                        areas[offset + pixel] += outlines.areaLeftOf(
                                edge, x + Lanes.X[Lanes.xOf(owner) + pixel], y + Lanes.Y[Lanes.yOf(owner) + pixel]);
                    }
                }
            }
        }
    }
}
