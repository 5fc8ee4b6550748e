package binnacle.sc.geometry;

import java.util.Arrays;

/**
 * Lights made-up vertices in every way, so that the JIT optimises those loops before a program first turns a light on.
 * Tiny frames have too few vertices for that.
 */
public final class LightingRehearsal {
    /** The JIT unrolls a loop no further than it has seen it run. */
    private static final int VERTICES = 160;

    private final View view = new View();
    private final Lighting lighting = new Lighting(view);
    private final float[][] positions = new float[4][VERTICES];
    private final float[][] normals = new float[3][VERTICES];
    private final float[][] colours = new float[4][VERTICES];

    public LightingRehearsal() {
        for (int axis = 0; axis < 4; axis++) {
            view.modelView[5 * axis] = 1;
        }
        for (int i = 0; i < VERTICES; i++) {
            for (int axis = 0; axis < 3; axis++) {
                positions[axis][i] = (float) (i * (axis + 2) % 7 - 3) / 3;
                normals[axis][i] = (float) (i * (axis + 1) % 11 - 3) / 8;
            }
        }
        Arrays.fill(positions[3], 1);
        lighting.lights[0].enabled = true;
        lighting.lights[1].position[3] = 1;
    }

    /** The bits of the turn choose the lights and the material. */
    public void play(int turn) {
        lighting.lights[1].enabled = (turn & 1) != 0;
        lighting.tracksColour = (turn & 2) != 0;
        lighting.normalises = (turn & 4) != 0;
        lighting.rescales = (turn & 8) != 0;
        lighting.shininess = turn % 5;
        Arrays.fill(lighting.specular, turn % 3 == 0 ? 0 : 1);
        for (float[] channel : colours) {
            Arrays.fill(channel, 0.5f);
        }
        lighting.prepare();
        // The first vertex faces away from the lights, so alone it leaves the loops over highlights empty.
        lighting.batch.shade(positions, normals, colours, turn % 7 == 0 ? 1 : VERTICES);
    }
}
