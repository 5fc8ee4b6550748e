package binnacle.sc.shading;

import static binnacle.sc.data.Numbers.ROUNDER;
import static binnacle.sc.data.Numbers.ROUNDER_BITS;
import static binnacle.sc.data.Species.FLOATS;
import static binnacle.sc.data.Species.INTS;
import static binnacle.sc.data.Species.LANES;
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

/**
 * The twin of {@link ScalarColouring}. Products take 16-bit lanes: red and blue, then alpha and green. A sum that can pass
 * 255² is added and divided with saturation, which holds the result to 255.
 */
public class VectorColouring implements ColourKernels {
    static final short LOW = 0xFF;
    static final short HIGH = (short) 0xFF00;
    static final short HALF = 128;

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
                    .add(HALF)
                    .lanewise(SUADD, addend.and(LOW).mul(second.and(LOW)));
            ShortVector high = colour.lanewise(LSHR, eight)
                    .mul(first.lanewise(LSHR, eight))
                    .add(HALF)
                    .lanewise(SUADD, addend.lanewise(LSHR, eight).mul(second.lanewise(LSHR, eight)));
            low.lanewise(SUADD, low.lanewise(LSHR, eight))
                    .lanewise(LSHR, eight)
                    .or(high.lanewise(SUADD, high.lanewise(LSHR, eight)).and(HIGH))
                    .reinterpretAsInts()
                    .intoArray(colours, at + i);
        }
    }

    @Override
    public void fog(Fog fog, int[] depths, int count, int at, int[] colours) {
        VectorFog.apply(fog, depths, count, at, colours);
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
        VectorBlending.over(blocks, colours, channels, tile);
    }

    @Override
    public void tint(BlockList blocks, int[] primitiveColours, int[] tile) {
        int[] owners = blocks.owners;
        for (int first = 0, end = 0; first < blocks.count; first = end) {
            int colour = primitiveColours[BlockList.primitive(owners[first])];
            while (end < blocks.count && primitiveColours[BlockList.primitive(owners[end])] == colour) {
                end++;
            }
            VectorBlending.tint(blocks, first, end, colour, tile);
        }
    }

    @Override
    public void blend(
            BlockList blocks, int[] colours, Factor ofSource, Factor ofDestination, int channels, int[] tile) {
        boolean saturates = ofSource.saturation != 0;
        if ((saturates || ofSource.isSourceAlpha()) && ofDestination.isOne() && channels == -1) {
            VectorBlending.add(blocks, colours, saturates, tile);
        } else if (ofSource.needsOnlySourceAlpha() && ofDestination.needsOnlySourceAlpha()) {
            VectorBlending.byAlpha(blocks, colours, ofSource, ofDestination, channels, tile);
        } else {
            VectorBlending.byAnything(blocks, colours, ofSource, ofDestination, channels, tile);
        }
    }
}
