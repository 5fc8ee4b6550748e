package binnacle.sc;

import static binnacle.sc.GL.*;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Everything that a context will tell of itself. */
final class StateDump {
    /** The names that glGetFloatv and its like accept in OpenGL SC. */
    static final int[] QUERIES = Arrays.stream("""
                    B00 B02 B03 B04 B06 B10 B11 B12 B13 B20 B21 B22 B23 B24 B25 B26 B31 B32 B42 B44 B45 B46 B50 B53 B54
                    B57 B70 B71 B72 B73 B74 B90 B91 B92 B93 B94 B95 B96 B97 B98 BA0 BA1 BA2 BA3 BA4 BA6 BA7 BC0 BC1 BC2
                    BE0 BE1 BE2 C10 C11 C22 C23 C50 C51 C52 CF5 D05 D31 D33 D36 D38 D3A D50 D52 D53 D54 D55 D56 D57 DE1
                    2A00 4000 4001 8037 8038 803A 8069 8074 8075 8076 8078 807A 807B 807C 807E 807F 8081 8082 8083 8088
                    8089 808A 80E8 80E9 81FB 846D 846E 84E0 84E1 84E2""".split("\\s+"))
            .mapToInt(hex -> Integer.parseInt(hex, 16))
            .toArray();

    private StateDump() {}

    static Map<String, String> of(GlContext gl) {
        Map<String, String> state = new TreeMap<>();
        float[] floats = new float[16];
        for (int name : QUERIES) {
            gl.glGetFloatv(name, floats);
            state.put(Integer.toHexString(name), Arrays.toString(floats));
            Arrays.fill(floats, 0);
        }
        for (int name : new int[] {GL_AMBIENT, GL_DIFFUSE, GL_SPECULAR, GL_EMISSION, GL_SHININESS}) {
            gl.glGetMaterialfv(GL_FRONT, name, floats);
            state.put("material " + name, Arrays.toString(floats));
        }
        for (int i = 0; i < 8; i++) {
            gl.glGetLightfv(GL_LIGHT0 + i / 4, GL_AMBIENT + i % 4, floats);
            state.put("light " + i, Arrays.toString(floats));
        }
        gl.glGetTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, floats);
        state.put("environment colour", Arrays.toString(floats));
        int[] ints = new int[1];
        gl.glGetTexEnviv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, ints);
        state.put("environment mode", Arrays.toString(ints));
        IntStream.rangeClosed(GL_TEXTURE_MAG_FILTER, GL_TEXTURE_WRAP_T).forEach(name -> {
            gl.glGetTexParameteriv(GL_TEXTURE_2D, name, ints);
            state.put("texture " + name, Arrays.toString(ints));
        });
        gl.glGetColorTableParameterivEXT(GL_TEXTURE_2D, GL_COLOR_TABLE_WIDTH_EXT, ints);
        state.put("palette width", Arrays.toString(ints));
        byte[] stipple = new byte[256];
        gl.glGetPolygonStipple(stipple);
        state.put("stipple", Arrays.toString(stipple));
        return state;
    }
}
