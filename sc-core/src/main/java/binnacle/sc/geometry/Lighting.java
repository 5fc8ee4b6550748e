package binnacle.sc.geometry;

import binnacle.sc.data.Series;

/** The lights and the material, and the colour that they give a vertex. */
// [impl->req~lighting~1]
public final class Lighting {
    public static final int MAX_LIGHTS = 8;

    public final Light[] lights = new Light[MAX_LIGHTS];
    public final float[] sceneAmbient = {0.2f, 0.2f, 0.2f, 1};
    public final float[] ambient = {0.2f, 0.2f, 0.2f, 1};
    public final float[] diffuse = {0.8f, 0.8f, 0.8f, 1};
    public final float[] specular = {0, 0, 0, 1};
    public final float[] emission = {0, 0, 0, 1};
    public float shininess;
    public boolean enabled;
    public boolean tracksColour;
    public boolean normalises;
    public boolean rescales;

    private final View view;
    final BatchLighting batch;
    final Light[] shining = new Light[MAX_LIGHTS];
    int shiningCount;

    /** The inverse transpose of the modelview's upper left, in rows, with any rescaling. */
    final float[] normalMatrix = new float[9];

    public Lighting(View view) {
        this.view = view;
        batch = new BatchLighting(view, this);
        for (int light = 0; light < MAX_LIGHTS; light++) {
            lights[light] = new Light(light == 0 ? 1 : 0);
            shining[light] = lights[light];
        }
    }

    /** Takes in the present lights and modelview matrix. */
    public void prepare() {
        shiningCount = 0;
        for (Light light : lights) {
            if (light.enabled) {
                light.aim(0, 0, 0);
                shining[shiningCount++] = light;
            }
        }
        float[] m = view.modelView;
        for (int row = 0; row < 3; row++) {
            for (int column = 0; column < 3; column++) {
                int row1 = (row + 1) % 3;
                int row2 = (row + 2) % 3;
                int column1 = (column + 1) % 3 * 4;
                int column2 = (column + 2) % 3 * 4;
                normalMatrix[3 * row + column] =
                        m[column1 + row1] * m[column2 + row2] - m[column2 + row1] * m[column1 + row2];
            }
        }
        float[] n = normalMatrix;
        float determinant = m[0] * n[0] + m[4] * n[1] + m[8] * n[2];
        float divisor = rescales
                ? Math.copySign((float) Math.sqrt(n[2] * n[2] + n[5] * n[5] + n[8] * n[8]), determinant < 0 ? -1 : 1)
                : determinant;
        for (int i = 0; i < n.length; i++) {
            n[i] /= divisor;
        }
    }

    /** Replaces a vertex's colour by its lit one, not yet clamped. Position and normal are in object coordinates. */
    public void shade(float[] position, float[] normal, float[] colour) {
        float[] n = normalMatrix;
        float x = n[0] * normal[0] + n[1] * normal[1] + n[2] * normal[2];
        float y = n[3] * normal[0] + n[4] * normal[1] + n[5] * normal[2];
        float z = n[6] * normal[0] + n[7] * normal[1] + n[8] * normal[2];
        if (normalises) {
            float scale = 1 / (float) Math.sqrt(x * x + y * y + z * z);
            x *= scale;
            y *= scale;
            z *= scale;
        }
        float[] ambientColour = tracksColour ? colour : ambient;
        float[] diffuseColour = tracksColour ? colour : diffuse;
        float red = emission[0] + ambientColour[0] * sceneAmbient[0];
        float green = emission[1] + ambientColour[1] * sceneAmbient[1];
        float blue = emission[2] + ambientColour[2] * sceneAmbient[2];
        boolean shiny = isShiny();
        for (int i = 0; i < shiningCount; i++) {
            Light light = shining[i];
            if (!light.isDirectional()) {
                float w = eye(3, position);
                light.aim(eye(0, position) / w, eye(1, position) / w, eye(2, position) / w);
            }
            float facing = x * light.direction[0] + y * light.direction[1] + z * light.direction[2];
            facing = facing > 0 ? facing : 0;
            red += ambientColour[0] * light.ambient[0] + facing * diffuseColour[0] * light.diffuse[0];
            green += ambientColour[1] * light.ambient[1] + facing * diffuseColour[1] * light.diffuse[1];
            blue += ambientColour[2] * light.ambient[2] + facing * diffuseColour[2] * light.diffuse[2];
            if (shiny && facing > 0) {
                float highlight = highlight(x * light.halfway[0] + y * light.halfway[1] + z * light.halfway[2]);
                red += highlight * specular[0] * light.specular[0];
                green += highlight * specular[1] * light.specular[1];
                blue += highlight * specular[2] * light.specular[2];
            }
        }
        colour[3] = diffuseColour[3];
        colour[0] = red;
        colour[1] = green;
        colour[2] = blue;
    }

    boolean isShiny() {
        return specular[0] != 0 || specular[1] != 0 || specular[2] != 0;
    }

    float highlight(float cosine) {
        if (shininess == 0) {
            return 1;
        }
        return cosine > 0 && cosine <= Float.MAX_VALUE ? (float) Series.power(cosine, shininess) : 0;
    }

    private float eye(int row, float[] position) {
        float[] m = view.modelView;
        return m[row] * position[0] + m[row + 4] * position[1] + m[row + 8] * position[2] + m[row + 12] * position[3];
    }
}
