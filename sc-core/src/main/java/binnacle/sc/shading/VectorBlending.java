package binnacle.sc.shading;

import static binnacle.sc.data.Species.INTS;
import static binnacle.sc.data.Species.LANES;
import static binnacle.sc.shading.VectorColouring.HALF;
import static binnacle.sc.shading.VectorColouring.HIGH;
import static binnacle.sc.shading.VectorColouring.LOW;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.SUADD;
import static jdk.incubator.vector.VectorOperators.XOR;

import binnacle.sc.data.Block;
import binnacle.sc.data.BlockList;
import binnacle.sc.data.Lanes;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorMask;

/** Blends with the roundings of {@link ScalarColouring}. The fewer factors a loop allows, the quicker it is. */
final class VectorBlending {
    private VectorBlending() {}

    static void tint(BlockList blocks, int first, int end, int colour, int[] tile) {
        int eight = Lanes.byteBits();
        int[] owners = blocks.owners;
        int[] masks = blocks.masks;
        int alpha = colour >>> 24;
        ShortVector kept = IntVector.broadcast(INTS, (255 - alpha) * 0x10001).reinterpretAsShorts();
        ShortVector addedLow = IntVector.broadcast(INTS, (colour & 0xFF00FF) * alpha + 0x800080)
                .reinterpretAsShorts();
        ShortVector addedHigh = IntVector.broadcast(INTS, (colour >>> 8 & 0xFF00FF) * alpha + 0x800080)
                .reinterpretAsShorts();
        for (int entry = first; entry < end; entry++) {
            int to = Block.offset(owners[entry]);
            int mask = masks[entry];
            for (int lane = 0; lane < Block.PIXELS; lane += LANES) {
                IntVector old = IntVector.fromArray(INTS, tile, to + lane);
                ShortVector low = old.reinterpretAsShorts().and(LOW).mul(kept).add(addedLow);
                ShortVector high = old.reinterpretAsShorts()
                        .lanewise(LSHR, eight)
                        .mul(kept)
                        .add(addedHigh);
                IntVector blended = low.add(low.lanewise(LSHR, eight))
                        .lanewise(LSHR, eight)
                        .or(high.add(high.lanewise(LSHR, eight)).and(HIGH))
                        .reinterpretAsInts();
                old.blend(
                                blended,
                                IntVector.fromArray(INTS, Lanes.BIT, lane)
                                        .and(mask)
                                        .compare(GT, 0))
                        .intoArray(tile, to + lane);
            }
        }
    }

    static void over(BlockList blocks, int[] colours, int channels, int[] tile) {
        int eight = Lanes.byteBits();
        int[] owners = blocks.owners;
        int[] masks = blocks.masks;
        int[] offsets = blocks.offsets;
        for (int entry = 0, count = blocks.count; entry < count; entry++) {
            int from = offsets[entry];
            int to = Block.offset(owners[entry]);
            int mask = masks[entry];
            for (int lane = 0; lane < Block.PIXELS; lane += LANES) {
                IntVector old = IntVector.fromArray(INTS, tile, to + lane);
                IntVector source = IntVector.fromArray(INTS, colours, from + lane);
                // With no alpha the sum is exactly the old colour, so an uncovered pixel needs no other care.
                IntVector alpha = source.lanewise(LSHR, 24)
                        .min(IntVector.fromArray(INTS, Lanes.HIGH_BIT, lane).and(mask << Byte.SIZE));
                ShortVector taken = alpha.or(alpha.lanewise(LSHL, 16)).reinterpretAsShorts();
                ShortVector kept = taken.lanewise(XOR, LOW);
                ShortVector first = source.reinterpretAsShorts();
                ShortVector second = old.reinterpretAsShorts();
                ShortVector low =
                        first.and(LOW).mul(taken).add(second.and(LOW).mul(kept)).add(HALF);
                ShortVector high = first.lanewise(LSHR, eight)
                        .mul(taken)
                        .add(second.lanewise(LSHR, eight).mul(kept))
                        .add(HALF);
                IntVector blended = low.add(low.lanewise(LSHR, eight))
                        .lanewise(LSHR, eight)
                        .or(high.add(high.lanewise(LSHR, eight)).and(HIGH))
                        .reinterpretAsInts();
                if (channels != -1) {
                    blended = blended.lanewise(XOR, old).and(channels).lanewise(XOR, old);
                }
                blended.intoArray(tile, to + lane);
            }
        }
    }

    /** By source alpha, or its saturating form, and one, in all channels. The old colour divides exactly, so it is added after the division. */
    static void add(BlockList blocks, int[] colours, boolean saturates, int[] tile) {
        int eight = Lanes.byteBits();
        int[] owners = blocks.owners;
        int[] masks = blocks.masks;
        int[] offsets = blocks.offsets;
        for (int entry = 0, count = blocks.count; entry < count; entry++) {
            int from = offsets[entry];
            int to = Block.offset(owners[entry]);
            int mask = masks[entry] << Byte.SIZE;
            for (int lane = 0; lane < Block.PIXELS; lane += LANES) {
                ShortVector old = IntVector.fromArray(INTS, tile, to + lane).reinterpretAsShorts();
                IntVector source = IntVector.fromArray(INTS, colours, from + lane);
                IntVector covered =
                        IntVector.fromArray(INTS, Lanes.HIGH_BIT, lane).and(mask);
                IntVector share = source.lanewise(LSHR, 24).min(covered);
                IntVector shareOfAlpha = share;
                if (saturates) {
                    share = share.min(old.reinterpretAsInts().lanewise(LSHR, 24).lanewise(XOR, 0xFF));
                    shareOfAlpha = covered.min(0xFF);
                }
                ShortVector low = source.reinterpretAsShorts()
                        .and(LOW)
                        .mul(share.or(share.lanewise(LSHL, 16)).reinterpretAsShorts())
                        .add(HALF);
                ShortVector high = source.reinterpretAsShorts()
                        .lanewise(LSHR, eight)
                        .mul(share.or(shareOfAlpha.lanewise(LSHL, 16)).reinterpretAsShorts())
                        .add(HALF);
                low.add(low.lanewise(LSHR, eight))
                        .and(HIGH)
                        .lanewise(SUADD, old.lanewise(LSHL, eight))
                        .lanewise(LSHR, eight)
                        .or(high.add(high.lanewise(LSHR, eight))
                                .and(HIGH)
                                .lanewise(SUADD, old)
                                .and(HIGH))
                        .reinterpretAsInts()
                        .intoArray(tile, to + lane);
            }
        }
    }

    static void byAlpha(
            BlockList blocks, int[] colours, Factor ofSource, Factor ofDestination, int channels, int[] tile) {
        int eight = Lanes.byteBits();
        int[] owners = blocks.owners;
        int[] masks = blocks.masks;
        int[] offsets = blocks.offsets;
        IntVector firstAlpha = IntVector.broadcast(INTS, ofSource.sourceAlpha);
        IntVector firstInverted = IntVector.broadcast(INTS, ofSource.inverted & 0xFF00FF);
        IntVector secondAlpha = IntVector.broadcast(INTS, ofDestination.sourceAlpha);
        IntVector secondInverted = IntVector.broadcast(INTS, ofDestination.inverted & 0xFF00FF);
        for (int entry = 0, count = blocks.count; entry < count; entry++) {
            int from = offsets[entry];
            int to = Block.offset(owners[entry]);
            int mask = masks[entry];
            for (int lane = 0; lane < Block.PIXELS; lane += LANES) {
                IntVector old = IntVector.fromArray(INTS, tile, to + lane);
                IntVector source = IntVector.fromArray(INTS, colours, from + lane);
                IntVector alpha = source.lanewise(LSHR, 24);
                alpha = alpha.or(alpha.lanewise(LSHL, 16));
                ShortVector taken =
                        alpha.and(firstAlpha).lanewise(XOR, firstInverted).reinterpretAsShorts();
                ShortVector kept =
                        alpha.and(secondAlpha).lanewise(XOR, secondInverted).reinterpretAsShorts();
                ShortVector first = source.reinterpretAsShorts();
                ShortVector second = old.reinterpretAsShorts();
                ShortVector low = first.and(LOW)
                        .mul(taken)
                        .add(HALF)
                        .lanewise(SUADD, second.and(LOW).mul(kept));
                ShortVector high = first.lanewise(LSHR, eight)
                        .mul(taken)
                        .add(HALF)
                        .lanewise(SUADD, second.lanewise(LSHR, eight).mul(kept));
                IntVector blended = low.lanewise(SUADD, low.lanewise(LSHR, eight))
                        .lanewise(LSHR, eight)
                        .or(high.lanewise(SUADD, high.lanewise(LSHR, eight)).and(HIGH))
                        .reinterpretAsInts();
                VectorMask<Integer> covered =
                        IntVector.fromArray(INTS, Lanes.BIT, lane).and(mask).compare(GT, 0);
                old.blend(blended.lanewise(XOR, old).and(channels).lanewise(XOR, old), covered)
                        .intoArray(tile, to + lane);
            }
        }
    }

    static void byAnything(
            BlockList blocks, int[] colours, Factor ofSource, Factor ofDestination, int channels, int[] tile) {
        int eight = Lanes.byteBits();
        int[] owners = blocks.owners;
        int[] masks = blocks.masks;
        int[] offsets = blocks.offsets;
        for (int entry = 0, count = blocks.count; entry < count; entry++) {
            int from = offsets[entry];
            int to = Block.offset(owners[entry]);
            int mask = masks[entry];
            for (int lane = 0; lane < Block.PIXELS; lane += LANES) {
                IntVector old = IntVector.fromArray(INTS, tile, to + lane);
                IntVector source = IntVector.fromArray(INTS, colours, from + lane);
                IntVector sourceAlpha = source.lanewise(LSHR, 24).mul(Factor.SPLAT);
                IntVector oldAlpha = old.lanewise(LSHR, 24).mul(Factor.SPLAT);
                IntVector saturation = source.lanewise(LSHR, 24)
                        .min(old.lanewise(LSHR, 24).lanewise(XOR, 0xFF))
                        .mul(Factor.SPLAT);
                ShortVector firstFactor = source.and(ofSource.source)
                        .or(old.and(ofSource.destination))
                        .or(sourceAlpha.and(ofSource.sourceAlpha))
                        .or(oldAlpha.and(ofSource.destinationAlpha))
                        .or(saturation.and(ofSource.saturation))
                        .lanewise(XOR, ofSource.inverted)
                        .reinterpretAsShorts();
                ShortVector secondFactor = source.and(ofDestination.source)
                        .or(old.and(ofDestination.destination))
                        .or(sourceAlpha.and(ofDestination.sourceAlpha))
                        .or(oldAlpha.and(ofDestination.destinationAlpha))
                        .lanewise(XOR, ofDestination.inverted)
                        .reinterpretAsShorts();
                ShortVector first = source.reinterpretAsShorts();
                ShortVector second = old.reinterpretAsShorts();
                ShortVector low = first.and(LOW)
                        .mul(firstFactor.and(LOW))
                        .add(HALF)
                        .lanewise(SUADD, second.and(LOW).mul(secondFactor.and(LOW)));
                ShortVector high = first.lanewise(LSHR, eight)
                        .mul(firstFactor.lanewise(LSHR, eight))
                        .add(HALF)
                        .lanewise(SUADD, second.lanewise(LSHR, eight).mul(secondFactor.lanewise(LSHR, eight)));
                IntVector blended = low.lanewise(SUADD, low.lanewise(LSHR, eight))
                        .lanewise(LSHR, eight)
                        .or(high.lanewise(SUADD, high.lanewise(LSHR, eight)).and(HIGH))
                        .reinterpretAsInts();
                VectorMask<Integer> covered =
                        IntVector.fromArray(INTS, Lanes.BIT, lane).and(mask).compare(GT, 0);
                old.blend(blended.lanewise(XOR, old).and(channels).lanewise(XOR, old), covered)
                        .intoArray(tile, to + lane);
            }
        }
    }
}
