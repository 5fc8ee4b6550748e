package binnacle.sc.state;

import static binnacle.sc.GL.GL_AMBIENT;
import static binnacle.sc.GL.GL_AMBIENT_AND_DIFFUSE;
import static binnacle.sc.GL.GL_BACK;
import static binnacle.sc.GL.GL_DIFFUSE;
import static binnacle.sc.GL.GL_EMISSION;
import static binnacle.sc.GL.GL_FRONT;
import static binnacle.sc.GL.GL_FRONT_AND_BACK;
import static binnacle.sc.GL.GL_LIGHT0;
import static binnacle.sc.GL.GL_LIGHT_MODEL_AMBIENT;
import static binnacle.sc.GL.GL_POSITION;
import static binnacle.sc.GL.GL_SHININESS;
import static binnacle.sc.GL.GL_SPECULAR;

import binnacle.sc.data.ClientData;
import binnacle.sc.data.Numbers;
import binnacle.sc.geometry.Light;
import binnacle.sc.geometry.Lighting;
import binnacle.sc.geometry.View;
import org.jspecify.annotations.Nullable;

/** The calls that set and read lights and the material. */
final class LightingState {
    final int lightCount;
    private final Errors errors;
    private final Lighting lighting;
    private final View view;
    private final float[] currentColour;

    LightingState(Errors errors, Lighting lighting, View view, float[] currentColour) {
        this.errors = errors;
        this.lighting = lighting;
        this.view = view;
        this.currentColour = currentColour;
        lightCount = errors.strict ? 2 : Lighting.MAX_LIGHTS;
    }

    boolean isLight(int name) {
        return name >= GL_LIGHT0 && name < GL_LIGHT0 + lightCount;
    }

    void setLight(int light, int name, ClientData values) {
        float[] vector = lightVector(light, name);
        if (vector == null) {
            return;
        }
        if (name != GL_POSITION) {
            values.readFloats(vector);
        } else if (errors.strict && values.floatAt(3) != 0) {
            errors.invalidValue("OpenGL SC has only directional lights, whose w is 0");
        } else {
            float[] m = view.modelView;
            for (int row = 0; row < 4; row++) {
                vector[row] = m[row] * values.floatAt(0)
                        + m[row + 4] * values.floatAt(1)
                        + m[row + 8] * values.floatAt(2)
                        + m[row + 12] * values.floatAt(3);
            }
        }
    }

    void setModel(int name, ClientData values) {
        if (name == GL_LIGHT_MODEL_AMBIENT) {
            values.readFloats(lighting.sceneAmbient);
        } else {
            errors.invalidEnum("only GL_LIGHT_MODEL_AMBIENT can be set");
        }
    }

    void setShininess(int face, int name, float value) {
        if (!checkFace(face)) {
            return;
        }
        if (name != GL_SHININESS) {
            errors.invalidEnum("only GL_SHININESS is a single float");
        } else if (!(value >= 0 && value <= 128)) {
            errors.invalidValue("shininess must be from 0 to 128");
        } else if (face != GL_BACK) {
            lighting.shininess = value;
        }
    }

    void setMaterial(int face, int name, ClientData values) {
        if (name == GL_SHININESS) {
            setShininess(face, name, values.floatAt(0));
        } else if (checkFace(face)) {
            float[] colour = materialColour(name == GL_AMBIENT_AND_DIFFUSE ? GL_AMBIENT : name);
            if (colour != null && face != GL_BACK) {
                values.readFloats(colour);
                if (name == GL_AMBIENT_AND_DIFFUSE) {
                    values.readFloats(lighting.diffuse);
                }
            }
        }
    }

    /** While the material tracks the colour, lighting reads the colour; the material catches up only when it matters. */
    void catchUpWithColour() {
        if (lighting.tracksColour) {
            System.arraycopy(currentColour, 0, lighting.ambient, 0, 4);
            System.arraycopy(currentColour, 0, lighting.diffuse, 0, 4);
        }
    }

    void getLight(int light, int name, ClientData output) {
        write(lightVector(light, name), output);
    }

    void getMaterial(int face, int name, ClientData output) {
        catchUpWithColour();
        if (face != GL_FRONT && face != GL_BACK) {
            errors.invalidEnum("the face must be GL_FRONT or GL_BACK");
        } else if (name != GL_SHININESS) {
            write(materialColour(name), output);
        } else if (errors.checkOutput(output, 4)) {
            output.putWord(0, Numbers.bits(lighting.shininess));
        }
    }

    private void write(float @Nullable [] vector, ClientData output) {
        if (vector != null && errors.checkOutput(output, 16)) {
            for (int i = 0; i < 4; i++) {
                output.putWord(i, Numbers.bits(vector[i]));
            }
        }
    }

    private boolean checkFace(int face) {
        return face == GL_FRONT_AND_BACK
                || (!errors.strict && (face == GL_FRONT || face == GL_BACK))
                || errors.invalidEnum("the face must be GL_FRONT_AND_BACK");
    }

    private float @Nullable [] lightVector(int number, int name) {
        if (!isLight(number) || name < GL_AMBIENT || name > GL_POSITION) {
            errors.invalidEnum("no such light, or no such property of one");
            return null;
        }
        Light light = lighting.lights[number - GL_LIGHT0];
        return switch (name) {
            case GL_AMBIENT -> light.ambient;
            case GL_DIFFUSE -> light.diffuse;
            case GL_SPECULAR -> light.specular;
            default -> light.position;
        };
    }

    private float @Nullable [] materialColour(int name) {
        return switch (name) {
            case GL_AMBIENT -> lighting.ambient;
            case GL_DIFFUSE -> lighting.diffuse;
            case GL_SPECULAR -> lighting.specular;
            case GL_EMISSION -> lighting.emission;
            default -> {
                errors.invalidEnum("no such property of a material");
                yield null;
            }
        };
    }
}
