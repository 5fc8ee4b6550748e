package binnacle.sc.geometry;

import binnacle.sc.data.Numbers;
import binnacle.sc.data.Powers;
import binnacle.sc.data.Scene;
import java.util.Arrays;

/**
 * {@link Lighting#shade} with the same roundings, for vertices with an array for each component. Each step is a loop of its
 * own, so that the JIT can vectorise it.
 */
final class BatchLighting {
    private static final int BATCH = Scene.VERTEX_BATCH;
    private static final int INFINITY_BITS = 0x7F800000;

    private final View view;
    private final Lighting lighting;
    private final Powers powers = new Powers(BATCH);
    private final float[][] normals = new float[3][BATCH];
    private final float[][] eye = new float[4][BATCH];
    private final float[][] directions = new float[3][BATCH];
    private final float[][] sums = new float[3][BATCH];
    private final float[][] ownAmbients = new float[3][BATCH];
    private final float[][] ownDiffuses = new float[3][BATCH];
    private final float[] facings = new float[BATCH];
    private final float[] squares = new float[BATCH];
    private final float[] scales = new float[BATCH];
    private final float[] cosines = new float[BATCH];
    private final float[] highlights = new float[BATCH];
    private final int[] highlighted = new int[BATCH];
    private int count;

    BatchLighting(View view, Lighting lighting) {
        this.view = view;
        this.lighting = lighting;
    }

    /** Replaces the colours by lit ones, not yet clamped. Positions and normals are in object coordinates. */
    void shade(float[][] positions, float[][] objectNormals, float[][] colours, int vertices) {
        count = vertices;
        float[] n = lighting.normalMatrix;
        for (int axis = 0; axis < 3; axis++) {
            dot(objectNormals, n[3 * axis], n[3 * axis + 1], n[3 * axis + 2], normals[axis]);
        }
        if (lighting.normalises) {
            normalise(normals, false);
        }
        float[][] ambients = lighting.tracksColour ? colours : spread(lighting.ambient, ownAmbients);
        float[][] diffuses = lighting.tracksColour ? colours : spread(lighting.diffuse, ownDiffuses);
        for (int channel = 0; channel < 3; channel++) {
            startSums(ambients[channel], channel);
        }
        boolean hasEye = false;
        for (int i = 0; i < lighting.shiningCount; i++) {
            if (!hasEye && !lighting.shining[i].isDirectional()) {
                findEye(positions);
                hasEye = true;
            }
            addLight(lighting.shining[i], ambients, diffuses);
        }
        for (int channel = 0; channel < 3; channel++) {
            System.arraycopy(sums[channel], 0, colours[channel], 0, count);
        }
        if (!lighting.tracksColour) {
            Arrays.fill(colours[3], 0, count, lighting.diffuse[3]);
        }
    }

    private void addLight(Light light, float[][] ambients, float[][] diffuses) {
        if (light.isDirectional()) {
            dot(normals, light.direction[0], light.direction[1], light.direction[2], facings);
        } else {
            aim(light);
            dot(normals, directions, facings);
        }
        keepPositive(facings);
        for (int channel = 0; channel < 3; channel++) {
            addDiffuse(
                    ambients[channel],
                    light.ambient[channel],
                    diffuses[channel],
                    light.diffuse[channel],
                    sums[channel]);
        }
        if (lighting.isShiny()) {
            findCosines(light);
            addHighlights(light, findHighlights());
        }
    }

    /** Gives every vertex the material's own colour. */
    private float[][] spread(float[] colour, float[][] channels) {
        for (int channel = 0; channel < 3; channel++) {
            Arrays.fill(channels[channel], 0, count, colour[channel]);
        }
        return channels;
    }

    private void startSums(float[] ambients, int channel) {
        float emission = lighting.emission[channel];
        float scene = lighting.sceneAmbient[channel];
        float[] sum = sums[channel];
        for (int i = 0; i < count; i++) {
            sum[i] = emission + ambients[i] * scene;
        }
    }

    private void addDiffuse(float[] ambients, float ambient, float[] diffuses, float diffuse, float[] sum) {
        for (int i = 0; i < count; i++) {
            sum[i] += ambients[i] * ambient + facings[i] * diffuses[i] * diffuse;
        }
    }

    private void findEye(float[][] positions) {
        float[] m = view.modelView;
        float[] ws = positions[3];
        for (int axis = 3; axis >= 0; axis--) {
            float[] row = eye[axis];
            float ofW = m[axis + 12];
            dot(positions, m[axis], m[axis + 4], m[axis + 8], row);
            for (int i = 0; i < count; i++) {
                row[i] += ofW * ws[i];
            }
            if (axis < 3) {
                divide(row, eye[3]);
            }
        }
    }

    private void aim(Light light) {
        for (int axis = 0; axis < 3; axis++) {
            float source = light.position[axis] / light.position[3];
            float[] from = eye[axis];
            float[] direction = directions[axis];
            for (int i = 0; i < count; i++) {
                direction[i] = source - from[i];
            }
        }
        normalise(directions, true);
    }

    /** Between each normal and the way halfway to the viewer, which replaces the direction. */
    private void findCosines(Light light) {
        if (light.isDirectional()) {
            dot(normals, light.halfway[0], light.halfway[1], light.halfway[2], cosines);
            return;
        }
        float[] zs = directions[2];
        for (int i = 0; i < count; i++) {
            zs[i] += 1;
        }
        normalise(directions, true);
        dot(normals, directions, cosines);
    }

    /** Lists the vertices that face the light, each with its highlight, and counts them. */
    private int findHighlights() {
        int found = 0;
        for (int i = 0; i < count; i++) {
            highlighted[found] = i;
            cosines[found] = cosines[i];
            found += -Numbers.bits(facings[i]) >>> 31;
        }
        powers.raise(cosines, lighting.shininess, found, highlights);
        for (int k = 0; k < found; k++) {
            if (!Powers.takes(cosines[k])) {
                highlights[k] = lighting.highlight(cosines[k]);
            }
        }
        return found;
    }

    private void addHighlights(Light light, int found) {
        for (int channel = 0; channel < 3; channel++) {
            float[] sum = sums[channel];
            float ofMaterial = lighting.specular[channel];
            float ofLight = light.specular[channel];
            for (int k = 0; k < found; k++) {
                sum[highlighted[k]] += highlights[k] * ofMaterial * ofLight;
            }
        }
    }

    /** @param zeroes whether a vector without a length becomes zero, as a light's does */
    private void normalise(float[][] vectors, boolean zeroes) {
        dot(vectors, vectors, squares);
        for (int i = 0; i < count; i++) {
            scales[i] = 1 / (float) Math.sqrt(squares[i]);
        }
        for (int i = 0; zeroes && i < count; i++) {
            if (!(squares[i] > 0)) {
                scales[i] = 0;
            }
        }
        for (float[] component : vectors) {
            for (int i = 0; i < count; i++) {
                component[i] *= scales[i];
            }
        }
    }

    /** Turns what is negative or no number into zero, without a branch. */
    private void keepPositive(float[] values) {
        for (int i = 0; i < count; i++) {
            int bits = Numbers.bits(values[i]);
            values[i] = Numbers.real(bits & ~((bits | (INFINITY_BITS - bits)) >> 31));
        }
    }

    private void divide(float[] values, float[] divisors) {
        for (int i = 0; i < count; i++) {
            values[i] /= divisors[i];
        }
    }

    private void dot(float[][] vectors, float x, float y, float z, float[] into) {
        float[] xs = vectors[0];
        float[] ys = vectors[1];
        float[] zs = vectors[2];
        for (int i = 0; i < count; i++) {
            into[i] = xs[i] * x + ys[i] * y + zs[i] * z;
        }
    }

    private void dot(float[][] first, float[][] second, float[] into) {
        float[] xs = first[0];
        float[] ys = first[1];
        float[] zs = first[2];
        float[] otherXs = second[0];
        float[] otherYs = second[1];
        float[] otherZs = second[2];
        for (int i = 0; i < count; i++) {
            into[i] = xs[i] * otherXs[i] + ys[i] * otherYs[i] + zs[i] * otherZs[i];
        }
    }
}
