package binnacle.certification;

import static binnacle.sc.GL.GL_TEXTURE0;

import binnacle.sc.GlConfig;
import java.lang.reflect.Array;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An upper estimate of the memory that a trace's calls need, by the rules in {@link GlConfig}. It comes on top of a
 * context's defaults, which are the room for palettes and for textures that lists define.
 */
final class MemoryNeeds {
    private static final long BYTES_MAX = 512L << 20;
    private static final int QUERY_BYTES = 4096;
    private static final int UNITS_MAX = 32;
    /** Position, colour, normal and two sets of texture coordinates, each at its largest. */
    private static final int VERTEX_BYTES = Float.BYTES * (4 + 4 + 3 + 2 * 4);

    private static final int CALL_BYTES = 48;

    private final CallList calls;
    private final int[] boundTextures = new int[UNITS_MAX];
    /** By texture and level. */
    private final Map<Long, Long> levelBytes = new HashMap<>();

    private final Map<Integer, Long> listBytes = new HashMap<>();
    private long outputBytes;
    private int unit;
    private long verticesAvailable;
    private int openList;
    private long openListBytes;
    private long largestListBytes;

    MemoryNeeds(CallList calls) {
        this.calls = calls;
        for (int at = 0; at < calls.end(); at = calls.next(at)) {
            openListBytes += openList == 0 ? 0 : CALL_BYTES + listedData(at);
            follow(at);
        }
    }

    GlConfig applyTo(GlConfig config) {
        // A list that is being replaced is held twice.
        return config.textureBytes(total(config.textureBytes(), levelBytes))
                .listBytes(total(config.listBytes() + largestListBytes, listBytes));
    }

    /** The most that a query, glGenTextures or glReadPixels gives back. */
    int outputBytes() {
        return (int) Math.min(QUERY_BYTES + outputBytes, BYTES_MAX);
    }

    private void follow(int at) {
        switch (calls.call(at)) {
            case glActiveTexture -> unit = Math.floorMod(calls.integer(at, 0) - GL_TEXTURE0, UNITS_MAX);
            case glBindTexture -> boundTextures[unit] = calls.integer(at, 1);
            case glTexImage2D -> {
                long level = ((long) boundTextures[unit] << Integer.SIZE) + calls.integer(at, 1);
                levelBytes.put(level, Math.max(levelBytes.getOrDefault(level, 0L), imageBytes(at, 3)));
            }
            case glVertexPointer -> verticesAvailable = length(calls.array(at, 3));
            case glNewList -> openList = openList == 0 ? calls.integer(at, 0) : openList;
            case glEndList -> {
                listBytes.put(openList, Math.max(listBytes.getOrDefault(openList, 0L), openListBytes));
                largestListBytes = Math.max(largestListBytes, openListBytes);
                openList = 0;
                openListBytes = 0;
            }
            case glReadPixels -> outputBytes = Math.max(outputBytes, imageBytes(at, 2));
            case glGenTextures -> outputBytes = Math.max(outputBytes, 4L * Math.min(calls.integer(at, 0), 1 << 20));
            default -> {}
        }
    }

    private long listedData(int at) {
        Call call = calls.call(at);
        int last = call.parameterCount() - 1;
        if (call == Call.glDrawArrays) {
            return drawBytes(calls.integer(at, 2));
        }
        if (last < 0 || !call.parameter(last).isArray()) {
            return 0;
        }
        Object array = calls.array(at, last);
        long bytes = length(array) * (array instanceof byte[] && call != Call.glDrawElements ? 1 : Integer.BYTES);
        return switch (call) {
            case glVertexPointer, glNormalPointer, glColorPointer, glTexCoordPointer -> 0;
            case glDrawElements -> bytes + drawBytes(highestIndex(array) + 1);
            default -> bytes;
        };
    }

    private long drawBytes(long vertices) {
        return VERTEX_BYTES * Math.clamp(vertices, 0, verticesAvailable);
    }

    /** Nothing for a size that no context takes. The argument after the width is the height. */
    private long imageBytes(int at, int widthArgument) {
        long width = calls.integer(at, widthArgument);
        long height = calls.integer(at, widthArgument + 1);
        boolean possible = Math.min(width, height) >= 0 && Math.max(width, height) <= GlConfig.MAX_SIDE;
        return possible ? 4 * (width + 1) * (height + 1) + 8 : 0;
    }

    private static long highestIndex(@Nullable Object indices) {
        long highest = 0;
        for (int i = 0; indices != null && i < length(indices); i++) {
            highest = Math.max(highest, CallList.unsigned(indices, i));
        }
        return highest;
    }

    private static long length(@Nullable Object array) {
        return array == null ? 0 : Array.getLength(array);
    }

    private static int total(long base, Map<?, Long> parts) {
        long sum = base;
        for (long part : parts.values()) {
            sum += part;
        }
        return (int) Math.min(sum, BYTES_MAX);
    }
}
