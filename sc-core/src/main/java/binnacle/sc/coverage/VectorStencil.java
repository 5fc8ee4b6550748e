package binnacle.sc.coverage;

import static binnacle.sc.data.Species.INTS;
import static binnacle.sc.data.Species.LANES;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LT;
import static jdk.incubator.vector.VectorOperators.XOR;

import binnacle.sc.data.Block;
import binnacle.sc.data.BlockList;
import binnacle.sc.data.Lanes;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;

/** The twin of {@link ScalarCoverage#testStencil}, with quicker loops for drawing a mask and for drawing within one. */
final class VectorStencil {
    private VectorStencil() {}

    static void test(BlockList blocks, DepthStencil test) {
        if (test.stamps()) {
            stamp(blocks, test);
        } else if (test.changesStencil()) {
            testAndUpdateStencil(blocks, test);
        } else {
            testStencilAlone(blocks, test);
        }
    }

    private static void stamp(BlockList blocks, DepthStencil test) {
        int[] stencils = test.stencils;
        int[] owners = blocks.owners;
        int[] masks = blocks.masks;
        IntVector reference = IntVector.broadcast(INTS, test.reference);
        for (int entry = 0, count = blocks.count; entry < count; entry++) {
            int base = test.tileOffset + Block.offset(owners[entry]);
            int mask = masks[entry];
            for (int lane = 0; lane < Block.PIXELS; lane += LANES) {
                IntVector.fromArray(INTS, stencils, base + lane)
                        .blend(
                                reference,
                                IntVector.fromArray(INTS, Lanes.BIT, lane)
                                        .and(mask)
                                        .compare(GT, 0))
                        .intoArray(stencils, base + lane);
            }
        }
    }

    private static void testStencilAlone(BlockList blocks, DepthStencil test) {
        int[] stencils = test.stencils;
        int[] owners = blocks.owners;
        int[] masks = blocks.masks;
        for (int entry = 0, count = blocks.count; entry < count; entry++) {
            int base = test.tileOffset + Block.offset(owners[entry]);
            int allowed = 0;
            for (int lane = 0; lane < Block.PIXELS; lane += LANES) {
                allowed |= (int) IntVector.broadcast(INTS, test.maskedReference + test.stencilShift)
                                .sub(IntVector.fromArray(INTS, stencils, base + lane)
                                        .and(test.valueMask))
                                .compare(LT, test.stencilLimit)
                                .toLong()
                        << lane;
            }
            masks[entry] &= allowed;
        }
    }

    private static void testAndUpdateStencil(BlockList blocks, DepthStencil test) {
        int[] stencils = test.stencils;
        int[] owners = blocks.owners;
        int[] masks = blocks.masks;
        IntVector reference = IntVector.broadcast(INTS, test.maskedReference + test.stencilShift);
        IntVector valueMask = IntVector.broadcast(INTS, test.valueMask);
        IntVector limit = IntVector.broadcast(INTS, test.stencilLimit);
        IntVector onFail = IntVector.broadcast(INTS, test.onStencilFail);
        IntVector onPass = IntVector.broadcast(INTS, test.onPass);
        IntVector writeMask = IntVector.broadcast(INTS, test.writeMask);
        for (int entry = 0, count = blocks.count; entry < count; entry++) {
            int base = test.tileOffset + Block.offset(owners[entry]);
            int mask = masks[entry];
            int passed = 0;
            for (int lane = 0; lane < Block.PIXELS; lane += LANES) {
                IntVector stencil = IntVector.fromArray(INTS, stencils, base + lane);
                VectorMask<Integer> allowed =
                        reference.sub(stencil.and(valueMask)).compare(LT, limit);
                IntVector operation = onFail.blend(onPass, allowed);
                IntVector updated = stencil.and(operation)
                        .lanewise(XOR, operation.lanewise(ASHR, 8))
                        .and(0xFF)
                        .add(operation.lanewise(ASHR, 16))
                        .sub(1)
                        .max(0)
                        .min(255);
                VectorMask<Integer> covered =
                        IntVector.fromArray(INTS, Lanes.BIT, lane).and(mask).compare(GT, 0);
                stencil.blend(stencil.lanewise(XOR, updated).and(writeMask).lanewise(XOR, stencil), covered)
                        .intoArray(stencils, base + lane);
                passed |= (int) allowed.toLong() << lane;
            }
            masks[entry] = mask & passed;
        }
    }
}
