package binnacle.sc.shading;

import static binnacle.sc.data.Numbers.divide255;
import static binnacle.sc.data.Numbers.roundToByte;

import binnacle.sc.data.Block;
import binnacle.sc.data.BlockList;
import binnacle.sc.data.Numbers;

/** Colour arithmetic a pixel at a time. */
// [impl->req~colour-arithmetic~1]
public final class ScalarColouring implements ColourKernels {
    private static final int PAIR = 0x00FF00FF;

    @Override
    public void modulate(int[] texels, int count, int at, int[] colours) {
        for (int i = 0; i < count; i++) {
            int colour = colours[at + i];
            int texel = texels[i];
            int redBlue = (colour & 0xFF0000) * (texel >> 16 & 0xFF) | (colour & 0xFF) * (texel & 0xFF);
            int alphaGreen = (colour >> 8 & 0xFF0000) * (texel >>> 24) | (colour >> 8 & 0xFF) * (texel >> 8 & 0xFF);
            colours[at + i] = dividePair(redBlue) | dividePair(alphaGreen) << 8;
        }
    }

    @Override
    public void combine(Environment environment, int[] texels, int count, int at, int[] colours) {
        for (int i = 0; i < count; i++) {
            int texel = texels[i];
            colours[at + i] = weightedSum(
                    colours[at + i],
                    factor(environment.ofColour, texel, 0),
                    (texel & environment.addendMask) | environment.addendColour,
                    factor(environment.ofAddend, texel, 0));
        }
    }

    @Override
    public void fog(Fog fog, int[] depths, int count, int at, int[] colours) {
        for (int i = at; i < at + count; i++) {
            int rounded = Numbers.bits(Math.abs(Numbers.real(depths[i])) * fog.scale + fog.bias + Numbers.ROUNDER);
            int share = fog.table[
                    Numbers.clamp(rounded, Numbers.ROUNDER_BITS, Numbers.ROUNDER_BITS + Fog.STEPS)
                            - Numbers.ROUNDER_BITS];
            colours[i] = (colours[i] & Factor.ALPHA)
                    | (ScalarTexturing.mixColours(colours[i], fog.colour, share) & Factor.RGB);
        }
    }

    @Override
    public void applyAreas(BlockList blocks, float[] areas, int[] colours) {
        for (int entry = 0; entry < blocks.count; entry++) {
            int touched = 0;
            for (int rest = blocks.masks[entry]; rest != 0; rest &= rest - 1) {
                int at = blocks.offsets[entry] + Integer.numberOfTrailingZeros(rest);
                int coverage = roundToByte(areas[at] * 255);
                colours[at] = (colours[at] & Factor.RGB) | divide255((colours[at] >>> 24) * coverage) << 24;
                touched |= coverage > 0 ? rest & -rest : 0;
            }
            blocks.masks[entry] = touched;
        }
    }

    @Override
    public void testAlpha(BlockList blocks, int[] colours, int shift, int limit) {
        for (int entry = 0; entry < blocks.count; entry++) {
            int passed = 0;
            for (int pixel = 0; pixel < Block.PIXELS; pixel++) {
                passed |= (colours[blocks.offsets[entry] + pixel] >>> 24) + shift < limit ? 1 << pixel : 0;
            }
            blocks.masks[entry] &= passed;
        }
    }

    @Override
    public void write(BlockList blocks, int[] colours, int channels, int[] tile) {
        for (int entry = 0; entry < blocks.count; entry++) {
            int from = blocks.offsets[entry];
            int to = Block.offset(blocks.owners[entry]);
            if (blocks.masks[entry] == Block.FULL && channels == -1) {
                System.arraycopy(colours, from, tile, to, Block.PIXELS);
                continue;
            }
            for (int rest = blocks.masks[entry]; rest != 0; rest &= rest - 1) {
                int pixel = Integer.numberOfTrailingZeros(rest);
                tile[to + pixel] ^= (tile[to + pixel] ^ colours[from + pixel]) & channels;
            }
        }
    }

    @Override
    public void blendOver(BlockList blocks, int[] colours, int channels, int[] tile) {
        for (int entry = 0; entry < blocks.count; entry++) {
            int from = blocks.offsets[entry];
            int to = Block.offset(blocks.owners[entry]);
            for (int rest = blocks.masks[entry]; rest != 0; rest &= rest - 1) {
                int pixel = Integer.numberOfTrailingZeros(rest);
                int source = colours[from + pixel];
                int old = tile[to + pixel];
                tile[to + pixel] = old ^ ((old ^ over(source, old)) & channels);
            }
        }
    }

    @Override
    public void tint(BlockList blocks, int[] primitiveColours, int[] tile) {
        for (int entry = 0; entry < blocks.count; entry++) {
            int colour = primitiveColours[BlockList.primitive(blocks.owners[entry])];
            int to = Block.offset(blocks.owners[entry]);
            for (int rest = blocks.masks[entry]; rest != 0; rest &= rest - 1) {
                int at = to + Integer.numberOfTrailingZeros(rest);
                tile[at] = over(colour, tile[at]);
            }
        }
    }

    @Override
    public void blend(
            BlockList blocks, int[] colours, Factor ofSource, Factor ofDestination, int channels, int[] tile) {
        for (int entry = 0; entry < blocks.count; entry++) {
            int from = blocks.offsets[entry];
            int to = Block.offset(blocks.owners[entry]);
            for (int rest = blocks.masks[entry]; rest != 0; rest &= rest - 1) {
                int pixel = Integer.numberOfTrailingZeros(rest);
                int source = colours[from + pixel];
                int old = tile[to + pixel];
                int blended =
                        weightedSum(source, factor(ofSource, source, old), old, factor(ofDestination, source, old));
                tile[to + pixel] = old ^ ((old ^ blended) & channels);
            }
        }
    }

    private static int over(int source, int old) {
        int alpha = source >>> 24;
        return dividePair((source & PAIR) * alpha + (old & PAIR) * (255 - alpha))
                | dividePair((source >> 8 & PAIR) * alpha + (old >> 8 & PAIR) * (255 - alpha)) << 8;
    }

    private static int factor(Factor factor, int source, int destination) {
        int picked = (source & factor.source)
                | (destination & factor.destination)
                | ((source >>> 24) * Factor.SPLAT & factor.sourceAlpha)
                | ((destination >>> 24) * Factor.SPLAT & factor.destinationAlpha)
                | (Math.min(source >>> 24, ~destination >>> 24) * Factor.SPLAT & factor.saturation);
        return picked ^ factor.inverted;
    }

    private static int weightedSum(int first, int firstFactor, int second, int secondFactor) {
        int sum = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            int channel = (first >> shift & 0xFF) * (firstFactor >> shift & 0xFF)
                    + (second >> shift & 0xFF) * (secondFactor >> shift & 0xFF);
            sum |= divide255(Math.min(channel, 255 * 255)) << shift;
        }
        return sum;
    }

    /** Divides both halves of an int by 255, as {@code divide255} does one. */
    private static int dividePair(int products) {
        int biased = products + 0x00800080;
        return (biased + (biased >>> 8 & PAIR)) >>> 8 & PAIR;
    }
}
