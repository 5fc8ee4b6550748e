import static binnacle.sc.GL.*;

import binnacle.display.Png;
import binnacle.sc.*;
import binnacle.sc.stages.*;

// Draws a Wavefront OBJ with its texture, lit for each pixel: ObjViewer.java OUT.png MODEL.obj [TURN [TILT]]
// The texture is the first map_Kd of its material file, or else the PNG that has the model's name.

static final int TEXTURE_SIDE = 1024;

/** Each corner of each triangle, as x, y, z, s, t and the normal. */
record Model(List<float[]> corners, Path texture) {}

/** Varyings 0 and 1 are the texture coordinates already; 2 to 4 become the normal. */
void passOn(Vertices vertices) {
    for (int axis = 0; axis < 3; axis++) {
        System.arraycopy(vertices.normal(axis), 0, vertices.varying(2 + axis), 0, vertices.count());
    }
}

/** Uniforms 0 to 2 point to the light. */
void light(Pixels pixels, int[] colours) {
    int[] texels = pixels.sample(0, 0);
    float[] facing = pixels.floats();
    float[] squared = pixels.floats();
    for (int axis = 0; axis < 3; axis++) {
        float[] normal = pixels.varying(2 + axis);
        float towards = pixels.uniform(axis);
        for (int i = 0; i < pixels.count(); i++) {
            facing[i] += normal[i] * towards;
            squared[i] += normal[i] * normal[i];
        }
    }
    for (int i = 0; i < pixels.count(); i++) {
        colours[i] = Colours.toByte(0.55f + 0.45f * facing[i] / (float) Math.sqrt(squared[i]));
    }
    for (int i = 0; i < pixels.count(); i++) {
        colours[i] = Colours.scale(texels[i], colours[i]);
    }
}

Picture view(Path file, float turn, float tilt) throws IOException {
    Model model = read(file);
    FloatBuffer data = FloatBuffer.allocate(8 * model.corners().size());
    model.corners().forEach(data::put);
    try (GlContext gl = new GlContext(GlConfig.of(480, 360))) {
        gl.glEnable(GL_TEXTURE_2D);
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
        gl.copyToTexture(texture(model.texture()));
        gl.glVertexPointer(3, GL_FLOAT, 32, data.position(0));
        gl.glTexCoordPointer(2, GL_FLOAT, 32, data.position(3));
        gl.glNormalPointer(GL_FLOAT, 32, data.position(5));
        List.of(GL_VERTEX_ARRAY, GL_TEXTURE_COORD_ARRAY, GL_NORMAL_ARRAY).forEach(gl::glEnableClientState);

        gl.glMatrixMode(GL_PROJECTION);
        gl.glFrustumf(-0.4f, 0.4f, -0.3f, 0.3f, 1, 9);
        gl.glMatrixMode(GL_MODELVIEW);
        gl.glTranslatef(0, 0, -3.5f);
        gl.glRotatef(tilt, 1, 0, 0);
        gl.glRotatef(turn, 0, 1, 0);
        float[] matrix = new float[16];
        gl.glGetFloatv(GL_MODELVIEW_MATRIX, matrix);
        for (int axis = 0; axis < 3; axis++) {
            gl.setUniform(axis, 0.36f * matrix[4 * axis] + 0.48f * matrix[4 * axis + 1] + 0.8f * matrix[4 * axis + 2]);
        }
        fit(gl, model.corners());

        gl.glClearColor(0.1f, 0.2f, 0.3f, 1);
        gl.glClear(GL_COLOR_BUFFER_BIT);
        gl.glEnable(GL_DEPTH_TEST);
        gl.useProgram(Program.FIXED.vertexShader(this::passOn).pixelShader(this::light).varyings(5));
        gl.glDrawArrays(GL_TRIANGLES, 0, model.corners().size());
        return gl.finishFrame();
    }
}

/** Brings the model into the unit sphere. */
void fit(GlContext gl, List<float[]> corners) {
    float[] centre = new float[3];
    for (int axis : new int[] {0, 1, 2}) {
        DoubleSummaryStatistics range = corners.stream().mapToDouble(corner -> corner[axis]).summaryStatistics();
        centre[axis] = (float) (range.getMin() + range.getMax()) / 2;
    }
    double radius = 1e-30;
    for (float[] corner : corners) {
        double flat = StrictMath.hypot(corner[0] - centre[0], corner[1] - centre[1]);
        radius = Math.max(radius, StrictMath.hypot(flat, corner[2] - centre[2]));
    }
    gl.glScalef((float) (1 / radius), (float) (1 / radius), (float) (1 / radius));
    gl.glTranslatef(-centre[0], -centre[1], -centre[2]);
}

/** The image stretched to a size that OpenGL takes, or white if there is none. */
Picture texture(Path file) throws IOException {
    Picture image = Files.exists(file) ? Png.read(file) : Picture.of(1, 1, new int[] {-1});
    int[] texels = new int[TEXTURE_SIDE * TEXTURE_SIDE];
    Arrays.setAll(texels, i -> image.pixel(
            i % TEXTURE_SIDE * image.width() / TEXTURE_SIDE, i / TEXTURE_SIDE * image.height() / TEXTURE_SIDE));
    return Picture.of(TEXTURE_SIDE, TEXTURE_SIDE, texels);
}

Model read(Path file) throws IOException {
    Map<String, List<float[]>> lists = Map.of("v", new ArrayList<>(), "vt", new ArrayList<>(), "vn", new ArrayList<>());
    List<float[]> corners = new ArrayList<>();
    Path texture = file.resolveSibling(file.getFileName().toString().replaceFirst("(?i)\\.obj$", "") + ".png");
    List<String> lines = lines(file);
    for (int number = 1; number <= lines.size(); number++) {
        String line = lines.get(number - 1);
        String[] words = line.split("\\s+");
        try {
            if (lists.containsKey(words[0])) {
                float[] values = new float[3];
                for (int i = 0; i < 3 && i + 1 < words.length; i++) {
                    values[i] = Float.parseFloat(words[i + 1]);
                }
                lists.get(words[0]).add(values);
            } else if (words[0].equals("mtllib")) {
                texture = diffuseMap(file.resolveSibling(line.substring(6).strip())).orElse(texture);
            }
            for (int last = 3; words[0].equals("f") && last < words.length; last++) {
                corners.addAll(triangle(lists, words[1], words[last - 1], words[last]));
            }
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new IOException(file + ":" + number + ": a bad number or index in \"" + line + "\"", e);
        }
    }
    if (corners.isEmpty()) {
        throw new IOException(file + ": there is no face in it");
    }
    return new Model(corners, texture);
}

/** Each word is v, v/vt, v//vn or v/vt/vn, counted from 1, or back from the end if negative. */
List<float[]> triangle(Map<String, List<float[]>> lists, String... words) {
    float[][] corners = new float[3][8];
    for (int corner = 0; corner < 3; corner++) {
        String[] indices = words[corner].split("/", -1);
        for (int kind = 0; kind < indices.length; kind++) {
            if (kind == 0 || !indices[kind].isEmpty()) {
                List<float[]> list = lists.get(List.of("v", "vt", "vn").get(kind));
                int index = Integer.parseInt(indices[kind]);
                float[] values = list.get(index < 0 ? list.size() + index : index - 1);
                System.arraycopy(values, 0, corners[corner], kind == 2 ? 5 : 3 * kind, kind == 1 ? 2 : 3);
            }
        }
    }
    for (int axis = 0; axis < 3 && !words[0].matches(".+/.*/.+"); axis++) {
        int u = (axis + 1) % 3;
        int v = (axis + 2) % 3;
        float normal = (corners[1][u] - corners[0][u]) * (corners[2][v] - corners[0][v])
                - (corners[1][v] - corners[0][v]) * (corners[2][u] - corners[0][u]);
        corners[0][5 + axis] = corners[1][5 + axis] = corners[2][5 + axis] = normal;
    }
    return List.of(corners);
}

Optional<Path> diffuseMap(Path materials) throws IOException {
    return (Files.isRegularFile(materials) ? lines(materials) : List.<String>of()).stream()
            .filter(line -> line.regionMatches(true, 0, "map_Kd", 0, 6))
            .map(line -> materials.resolveSibling(line.substring(6).strip().replace('\\', '/')))
            .findFirst();
}

/** Without comments or spaces at the ends. */
List<String> lines(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
        throw new IOException(file + ": there is no such file");
    }
    byte[] bytes = Files.readAllBytes(file);
    boolean wide = bytes.length > 0 && (bytes[0] & 0xFE) == 0xFE;
    String text = new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
    return text.lines().map(line -> line.replaceAll("\uFEFF|#.*", "").strip()).toList();
}

void main(String[] arguments) {
    try {
        if (arguments.length < 2 || !Arrays.stream(arguments).skip(2).allMatch(angle -> angle.matches("-?\\d{1,3}"))) {
            throw new IOException("usage: ObjViewer.java OUT.png MODEL.obj [TURN [TILT]], in whole degrees");
        }
        if (!arguments[0].toLowerCase(Locale.ROOT).endsWith(".png")) {
            throw new IOException(arguments[0] + ": the picture to write comes first, and its name ends in .png");
        }
        float turn = arguments.length > 2 ? Float.parseFloat(arguments[2]) : 40;
        float tilt = arguments.length > 3 ? Float.parseFloat(arguments[3]) : 25;
        Png.write(view(Path.of(arguments[1]), turn, tilt), Path.of(arguments[0]));
    } catch (IOException e) {
        System.err.println(e.getMessage());
        System.exit(2);
    }
}
