package binnacle.sc.shading;

import static binnacle.sc.data.Numbers.ROUNDER;
import static binnacle.sc.data.Numbers.ROUNDER_BITS;
import static binnacle.sc.data.Species.FLOATS;
import static binnacle.sc.data.Species.INTS;
import static binnacle.sc.data.Species.LANES;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.LT;
import static jdk.incubator.vector.VectorOperators.SUADD;
import static jdk.incubator.vector.VectorOperators.XOR;

import binnacle.sc.data.Block;
import binnacle.sc.data.BlockList;
import binnacle.sc.data.Lanes;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorMask;

/** The twin of {@link ScalarColouring}. Products take 16-bit lanes: red and blue, then alpha and green. */
public class VectorColouring implements ColourKernels {
    private static final short LOW = 0xFF;
    private static final short HIGH = (short) 0xFF00;
    private static final short HALF = 128;

    /** A saturating addition of this holds a sum to 255²; taking it away again, less a half, biases it for rounding. */
    private static final short HEADROOM = 0xFFFF - 255 * 255;

    private static final short HEADROOM_LESS_HALF = HEADROOM - HALF;

    @Override
    public void modulate(int[] texels, int count, int at, int[] colours) {
        int eight = Lanes.byteBits();
        for (int i = 0; i < count; i += LANES) {
            ShortVector colour = IntVector.fromArray(INTS, colours, at + i).reinterpretAsShorts();
            ShortVector texel = IntVector.fromArray(INTS, texels, i).reinterpretAsShorts();
            ShortVector low = colour.and(LOW).mul(texel.and(LOW)).add(HALF);
            ShortVector high = colour.lanewise(LSHR, eight)
                    .mul(texel.lanewise(LSHR, eight))
                    .add(HALF);
            low.add(low.lanewise(LSHR, eight))
                    .lanewise(LSHR, eight)
                    .or(high.add(high.lanewise(LSHR, eight)).and(HIGH))
                    .reinterpretAsInts()
                    .intoArray(colours, at + i);
        }
    }

    @Override
    public void combine(Environment environment, int[] texels, int count, int at, int[] colours) {
        int eight = Lanes.byteBits();
        Factor ofColour = environment.ofColour;
        Factor ofAddend = environment.ofAddend;
        for (int i = 0; i < count; i += LANES) {
            IntVector texel = IntVector.fromArray(INTS, texels, i);
            IntVector alpha = texel.lanewise(LSHR, 24).mul(Factor.SPLAT);
            ShortVector colour = IntVector.fromArray(INTS, colours, at + i).reinterpretAsShorts();
            ShortVector addend = texel.and(environment.addendMask)
                    .or(environment.addendColour)
                    .reinterpretAsShorts();
            ShortVector first = texel.and(ofColour.source)
                    .or(alpha.and(ofColour.sourceAlpha))
                    .lanewise(XOR, ofColour.inverted)
                    .reinterpretAsShorts();
            ShortVector second = texel.and(ofAddend.source)
                    .or(alpha.and(ofAddend.sourceAlpha))
                    .lanewise(XOR, ofAddend.inverted)
                    .reinterpretAsShorts();
            ShortVector low = colour.and(LOW)
                    .mul(first.and(LOW))
                    .add(HEADROOM)
                    .lanewise(SUADD, addend.and(LOW).mul(second.and(LOW)))
                    .sub(HEADROOM_LESS_HALF);
            ShortVector high = colour.lanewise(LSHR, eight)
                    .mul(first.lanewise(LSHR, eight))
                    .add(HEADROOM)
                    .lanewise(SUADD, addend.lanewise(LSHR, eight).mul(second.lanewise(LSHR, eight)))
                    .sub(HEADROOM_LESS_HALF);
            low.add(low.lanewise(LSHR, eight))
                    .lanewise(LSHR, eight)
                    .or(high.add(high.lanewise(LSHR, eight)).and(HIGH))
                    .reinterpretAsInts()
                    .intoArray(colours, at + i);
        }
    }

    @Override
    public void fog(Fog fog, int[] depths, int count, int at, int[] colours) {
        findSteps(fog, depths, count, at);
        lookUp(fog.table, fog.shares, count);
        mixFog(fog, count, at, colours);
    }

    private static void findSteps(Fog fog, int[] depths, int count, int at) {
        int[] steps = fog.shares;
        float scale = fog.scale;
        float bias = fog.bias;
        for (int i = 0; i < count; i += LANES) {
            IntVector.fromArray(INTS, depths, at + i)
                    .and(Integer.MAX_VALUE)
                    .reinterpretAsFloats()
                    .mul(scale)
                    .add(bias)
                    .add(ROUNDER)
                    .reinterpretAsInts()
                    .max(ROUNDER_BITS)
                    .sub(ROUNDER_BITS)
                    .min(Fog.STEPS)
                    .intoArray(steps, i);
        }
    }

    private static void lookUp(int[] table, int[] values, int count) {
        for (int i = 0; i < count; i++) {
            values[i] = table[values[i]];
        }
    }

    private static void mixFog(Fog fog, int count, int at, int[] colours) {
        int eight = Lanes.byteBits();
        int[] shares = fog.shares;
        ShortVector redBlue = IntVector.broadcast(INTS, fog.colour & 0xFF00FF).reinterpretAsShorts();
        ShortVector green = IntVector.broadcast(INTS, fog.colour >> 8 & 0xFF).reinterpretAsShorts();
        for (int i = 0; i < count; i += LANES) {
            // Alpha's half of this is zero.
            IntVector share = IntVector.fromArray(INTS, shares, i);
            ShortVector colour = IntVector.fromArray(INTS, colours, at + i).reinterpretAsShorts();
            ShortVector low = redBlue.sub(colour.and(LOW))
                    .mul(share.or(share.lanewise(LSHL, 16)).reinterpretAsShorts())
                    .add(colour.lanewise(LSHL, eight).add(HALF));
            ShortVector high = green.sub(colour.lanewise(LSHR, eight))
                    .mul(share.reinterpretAsShorts())
                    .add(colour.and(HIGH).add(HALF));
            low.lanewise(LSHR, eight).or(high.and(HIGH)).reinterpretAsInts().intoArray(colours, at + i);
        }
    }

    @Override
    public void applyAreas(BlockList blocks, float[] areas, int[] colours) {
        int[] masks = blocks.masks;
        int[] offsets = blocks.offsets;
        for (int entry = 0, count = blocks.count; entry < count; entry++) {
            int offset = offsets[entry];
            int mask = masks[entry];
            int touched = 0;
            for (int lane = 0; lane < Block.PIXELS; lane += LANES) {
                IntVector coverage = FloatVector.fromArray(FLOATS, areas, offset + lane)
                        .mul(255)
                        .add(ROUNDER)
                        .reinterpretAsInts()
                        .max(ROUNDER_BITS)
                        .sub(ROUNDER_BITS)
                        .min(255);
                IntVector colour = IntVector.fromArray(INTS, colours, offset + lane);
                IntVector biased = colour.lanewise(LSHR, 24).mul(coverage).add(HALF);
                IntVector faded = biased.add(biased.lanewise(LSHR, 8))
                        .lanewise(LSHR, 8)
                        .lanewise(LSHL, 24)
                        .or(colour.and(Factor.RGB));
                VectorMask<Integer> covered =
                        IntVector.fromArray(INTS, Lanes.BIT, lane).and(mask).compare(GT, 0);
                colour.blend(faded, covered).intoArray(colours, offset + lane);
                touched |= (int) coverage.compare(GT, 0).toLong() << lane;
            }
            masks[entry] = mask & touched;
        }
    }

    @Override
    public void testAlpha(BlockList blocks, int[] colours, int shift, int limit) {
        int[] masks = blocks.masks;
        int[] offsets = blocks.offsets;
        for (int entry = 0, count = blocks.count; entry < count; entry++) {
            int offset = offsets[entry];
            int passed = 0;
            for (int lane = 0; lane < Block.PIXELS; lane += LANES) {
                IntVector alpha =
                        IntVector.fromArray(INTS, colours, offset + lane).lanewise(LSHR, 24);
                passed |= (int) alpha.add(shift).compare(LT, limit).toLong() << lane;
            }
            masks[entry] &= passed;
        }
    }

    @Override
    public void write(BlockList blocks, int[] colours, int channels, int[] tile) {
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
                VectorMask<Integer> covered =
                        IntVector.fromArray(INTS, Lanes.BIT, lane).and(mask).compare(GT, 0);
                old.blend(source.lanewise(XOR, old).and(channels).lanewise(XOR, old), covered)
                        .intoArray(tile, to + lane);
            }
        }
    }

    @Override
    public void blendOver(BlockList blocks, int[] colours, int channels, int[] tile) {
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
                        .and(IntVector.fromArray(INTS, Lanes.BIT, lane)
                                .and(mask)
                                .neg()
                                .lanewise(LSHR, 24));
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
                low.add(low.lanewise(LSHR, eight))
                        .lanewise(LSHR, eight)
                        .or(high.add(high.lanewise(LSHR, eight)).and(HIGH))
                        .reinterpretAsInts()
                        .lanewise(XOR, old)
                        .and(channels)
                        .lanewise(XOR, old)
                        .intoArray(tile, to + lane);
            }
        }
    }

    @Override
    public void tint(BlockList blocks, int[] primitiveColours, int[] tile) {
        for (int entry = 0; entry < blocks.count; ) {
            entry = tintPrimitive(blocks, entry, primitiveColours[BlockList.primitive(blocks.owners[entry])], tile);
        }
    }

    /** Returns the entry after those of one primitive. */
    private static int tintPrimitive(BlockList blocks, int first, int colour, int[] tile) {
        int eight = Lanes.byteBits();
        int[] owners = blocks.owners;
        int[] masks = blocks.masks;
        int count = blocks.count;
        int owner = owners[first];
        int primitive = BlockList.primitive(owner);
        int alpha = colour >>> 24;
        ShortVector kept = IntVector.broadcast(INTS, (255 - alpha) * 0x10001).reinterpretAsShorts();
        ShortVector addedLow = IntVector.broadcast(INTS, (colour & 0xFF00FF) * alpha + 0x800080)
                .reinterpretAsShorts();
        ShortVector addedHigh = IntVector.broadcast(INTS, (colour >>> 8 & 0xFF00FF) * alpha + 0x800080)
                .reinterpretAsShorts();
        int entry = first;
        do {
            int to = Block.offset(owner);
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
            owner = owners[++entry];
        } while (entry < count && BlockList.primitive(owner) == primitive);
        return entry;
    }

    @Override
    public void blend(
            BlockList blocks, int[] colours, Factor ofSource, Factor ofDestination, int channels, int[] tile) {
        if (ofSource.needsOnlySourceAlpha() && ofDestination.needsOnlySourceAlpha()) {
            blendByAlpha(blocks, colours, ofSource, ofDestination, channels, tile);
        } else {
            blendByAnything(blocks, colours, ofSource, ofDestination, channels, tile);
        }
    }

    private static void blendByAlpha(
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
                        .add(HEADROOM)
                        .lanewise(SUADD, second.and(LOW).mul(kept))
                        .sub(HEADROOM_LESS_HALF);
                ShortVector high = first.lanewise(LSHR, eight)
                        .mul(taken)
                        .add(HEADROOM)
                        .lanewise(SUADD, second.lanewise(LSHR, eight).mul(kept))
                        .sub(HEADROOM_LESS_HALF);
                low.add(low.lanewise(LSHR, eight))
                        .lanewise(LSHR, eight)
                        .or(high.add(high.lanewise(LSHR, eight)).and(HIGH))
                        .reinterpretAsInts()
                        .lanewise(XOR, old)
                        .and(IntVector.fromArray(INTS, Lanes.BIT, lane)
                                .and(mask)
                                .neg()
                                .lanewise(ASHR, 31)
                                .and(channels))
                        .lanewise(XOR, old)
                        .intoArray(tile, to + lane);
            }
        }
    }

    private static void blendByAnything(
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
                        .add(HEADROOM)
                        .lanewise(SUADD, second.and(LOW).mul(secondFactor.and(LOW)))
                        .sub(HEADROOM_LESS_HALF);
                ShortVector high = first.lanewise(LSHR, eight)
                        .mul(firstFactor.lanewise(LSHR, eight))
                        .add(HEADROOM)
                        .lanewise(SUADD, second.lanewise(LSHR, eight).mul(secondFactor.lanewise(LSHR, eight)))
                        .sub(HEADROOM_LESS_HALF);
                IntVector blended = low.add(low.lanewise(LSHR, eight))
                        .lanewise(LSHR, eight)
                        .or(high.add(high.lanewise(LSHR, eight)).and(HIGH))
                        .reinterpretAsInts();
                VectorMask<Integer> covered =
                        IntVector.fromArray(INTS, Lanes.BIT, lane).and(mask).compare(GT, 0);
                old.blend(blended.lanewise(XOR, old).and(channels).lanewise(XOR, old), covered)
                        .intoArray(tile, to + lane);
            }
        }
    }
}
