package binnacle.sc;

import static binnacle.sc.GL.*;

import binnacle.sc.reference.Camera;
import binnacle.sc.reference.Corner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Random lights and materials under a sheared view, against the specification's sum. */
// [utest->req~lighting~1]
class LightingTest {
    private static final int[] COLOURS = {GL_AMBIENT, GL_DIFFUSE, GL_SPECULAR};

    @RegisterExtension
    final Screen screen = new Screen(Screen.smallConfig(8, 8));

    private final GlContext gl = screen.gl;
    private final Random random = new Random(1);

    /** Ambient, diffuse and specular; then a material's emission, or a light's position in eye coordinates. */
    private final double[][] material = new double[4][];

    private final List<double[][]> lights = new ArrayList<>();
    private float shininess;

    @Test
    void aVertexTakesTheColourOfTheFormula() {
        gl.glEnable(GL_LIGHTING);
        gl.glPointSize(32);
        for (int round = 0; round < 400; round++) {
            Camera camera = new Camera(gl, random);
            camera.fillTarget(gl);
            screen.stage(round % 7 == 0);
            if (round % 5 == 0) {
                camera.mirror(gl);
            }
            double[] sceneAmbient = shuffleLights(camera);
            double[] vertex = Corner.random(random, 0.3f, 1);
            float[] normal = floats(3, -1, 1.2f);
            double[] eyeNormal = eyeNormal(camera, normal, round % 3);
            shuffleMaterial();
            if (screen.set(GL_COLOR_MATERIAL, round % 4 == 0)) {
                material[0] = material[1] = Camera.mix(new double[4], Corner.colour(vertex), 1 / 255.0);
            }
            gl.glNormal3fv(normal);
            gl.glNormalPointer(GL_FLOAT, 0, normal);
            if (round == 200) {
                gl.glEnableClientState(GL_NORMAL_ARRAY);
            }
            Corner.draw(gl, GL_POINTS, List.of(vertex));
            gl.glDisable(GL_COLOR_MATERIAL);
            double[] expected = lit(camera.toEye(vertex), eyeNormal, sceneAmbient);
            screen.assertShows("round " + round, 0.6, (x, y) -> expected);
        }
    }

    @Test
    void anArrayIsLitExactlyAsItsVerticesAreOneByOne() {
        int count = screen.width * screen.height;
        float[] positions = new float[3 * count];
        for (int i = 0; i < count; i++) {
            positions[3 * i] = i % screen.width + 0.5f;
            positions[3 * i + 1] = Math.floorDiv(i, screen.width) + 0.5f;
        }
        gl.glEnable(GL_LIGHTING);
        gl.glVertexPointer(3, GL_FLOAT, 0, positions);
        gl.glEnableClientState(GL_VERTEX_ARRAY);
        gl.glEnableClientState(GL_NORMAL_ARRAY);
        gl.glEnableClientState(GL_COLOR_ARRAY);
        for (int round = 0; round < 200; round++) {
            float[] normals = floats(3 * count, -1, 1.2f);
            float[] colours = floats(4 * count, 0, 1);
            Arrays.fill(normals, 0, 3, 0);
            for (int name = GL_LIGHT0; name < GL_LIGHT0 + 3; name++) {
                screen.set(name, random.nextInt(4) > 0);
                for (int colour : COLOURS) {
                    gl.glLightfv(name, colour, floats(4, 0, 0.5f));
                }
                float[] position = floats(4, -2, 9);
                position[3] = random.nextInt(3) * 0.7f;
                gl.glLightfv(name, GL_POSITION, random.nextInt(5) == 0 ? new float[] {2.5f, 1.5f, 0, 1} : position);
            }
            shuffleMaterial();
            screen.set(GL_NORMALIZE, random.nextBoolean());
            screen.set(GL_COLOR_MATERIAL, random.nextBoolean());
            gl.glNormalPointer(GL_FLOAT, 0, normals);
            gl.glColorPointer(4, GL_FLOAT, 0, colours);
            gl.glDrawArrays(GL_POINTS, 0, count);
            int[] fromArrays = screen.pixelsThenClear();
            gl.glBegin(GL_POINTS);
            for (int i = 0; i < count; i++) {
                gl.glColor4fv(Arrays.copyOfRange(colours, 4 * i, 4 * i + 4));
                gl.glNormal3f(normals[3 * i], normals[3 * i + 1], normals[3 * i + 2]);
                gl.glVertex2f(positions[3 * i], positions[3 * i + 1]);
            }
            gl.glEnd();
            screen.assertShows("round " + round, fromArrays);
        }
    }

    private double[] shuffleLights(Camera camera) {
        lights.clear();
        for (int name = GL_LIGHT0; name < GL_LIGHT0 + 8; name++) {
            if (screen.set(name, random.nextInt(3) == 0)) {
                double[][] light = new double[4][];
                for (int i = 0; i < 3; i++) {
                    float[] colour = floats(4, 0, i == 0 ? 0.2f : 0.8f);
                    gl.glLightfv(name, COLOURS[i], colour);
                    light[i] = doubles(colour);
                }
                float[] position = floats(4, -1, 2);
                position[3] = random.nextInt(3) * 0.7f;
                gl.glLightfv(name, GL_POSITION, position);
                light[3] = camera.toEye(doubles(position));
                lights.add(light);
            }
        }
        float[] sceneAmbient = floats(4, 0, 0.3f);
        gl.glLightModelfv(GL_LIGHT_MODEL_AMBIENT, sceneAmbient);
        return doubles(sceneAmbient);
    }

    private void shuffleMaterial() {
        for (int i = 0; i < 4; i++) {
            float[] colour = floats(4, 0, i == 3 ? 0.2f : 0.9f);
            for (int c = 0; c < 3; c++) {
                colour[c] *= (float) Math.min(random.nextInt(3), 1);
            }
            gl.glMaterialfv(GL_FRONT_AND_BACK, i == 3 ? GL_EMISSION : COLOURS[i], colour);
            material[i] = doubles(colour);
        }
        shininess = random.nextInt(4) * random.nextFloat(3);
        gl.glMaterialf(GL_FRONT_AND_BACK, GL_SHININESS, shininess);
    }

    /** @param scaling 0 to leave its length alone, 1 to normalise, 2 to rescale */
    private double[] eyeNormal(Camera camera, float[] normal, int scaling) {
        double[][] transposed = new double[3][3];
        for (int i = 0; i < 9; i++) {
            transposed[i % 3][i / 3] = camera.modelView[i / 3 * 4 + i % 3];
        }
        double[] eye = Camera.solve(transposed, doubles(normal));
        double[] thirdRowOfInverse = Camera.solve(transposed, 0, 0, 1);
        screen.set(GL_NORMALIZE, scaling == 1);
        screen.set(GL_RESCALE_NORMAL, scaling == 2);
        double[] measure = scaling == 1 ? eye : thirdRowOfInverse;
        return scaling == 0 ? eye : Camera.mix(new double[3], eye, 1 / Math.sqrt(dot(measure, measure)));
    }

    private double[] lit(double[] eye, double[] normal, double[] sceneAmbient) {
        double[] colour = {0, 0, 0, 255 * material[1][3]};
        for (int c = 0; c < 3; c++) {
            double sum = material[3][c] + material[0][c] * sceneAmbient[c];
            for (double[][] light : lights) {
                double[] at = light[3];
                double[] towards = new double[3];
                Arrays.setAll(towards, i -> at[3] == 0 ? at[i] : at[i] / at[3] - eye[i] / eye[3]);
                double[] direction = unit(towards);
                double facing = Math.max(dot(normal, direction), 0);
                double cosine = dot(normal, unit(direction[0], direction[1], direction[2] + 1));
                sum += material[0][c] * light[0][c] + facing * material[1][c] * light[1][c];
                sum += facing > 0 ? Math.pow(Math.max(cosine, 0), shininess) * material[2][c] * light[2][c] : 0;
            }
            colour[c] = 255 * sum;
        }
        return colour;
    }

    private float[] floats(int count, float least, float most) {
        float[] floats = new float[count];
        for (int i = 0; i < count; i++) {
            floats[i] = random.nextFloat(least, most);
        }
        return floats;
    }

    private static double[] doubles(float[] floats) {
        return IntStream.range(0, floats.length).mapToDouble(i -> floats[i]).toArray();
    }

    private static double[] unit(double... vector) {
        return Camera.mix(new double[3], vector, 1 / Math.sqrt(dot(vector, vector)));
    }

    private static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }
}
