package binnacle.sc.geometry;

/** One light's colours and its position in eye coordinates. */
public final class Light {
    public final float[] ambient = {0, 0, 0, 1};
    public final float[] diffuse;
    public final float[] specular;
    public final float[] position = {0, 0, 1, 0};
    public boolean enabled;

    /** Unit vectors towards the light, and halfway between that and the viewer. */
    final float[] direction = new float[3];

    final float[] halfway = new float[3];

    Light(float brightness) {
        diffuse = new float[] {brightness, brightness, brightness, 1};
        specular = diffuse.clone();
    }

    boolean isDirectional() {
        return position[3] == 0;
    }

    /** Works out both vectors for a vertex at this eye position, which a directional light ignores. */
    void aim(float x, float y, float z) {
        if (isDirectional()) {
            normalise(position[0], position[1], position[2], direction);
        } else {
            float w = position[3];
            normalise(position[0] / w - x, position[1] / w - y, position[2] / w - z, direction);
        }
        normalise(direction[0], direction[1], direction[2] + 1, halfway);
    }

    private static void normalise(float x, float y, float z, float[] into) {
        float length = (float) Math.sqrt(x * x + y * y + z * z);
        float scale = length > 0 ? 1 / length : 0;
        into[0] = x * scale;
        into[1] = y * scale;
        into[2] = z * scale;
    }
}
