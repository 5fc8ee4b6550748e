package binnacle.instruments.canvas;

/**
 * Collects a frame's triangles in pixels, and has them drawn when the frame ends or it is full. Holding them back puts
 * the frame's texture uploads before its first draw, where they interrupt nothing.
 */
final class Mesh {
    static final int TRIANGLES = 4096;

    private static final int VERTICES = 3 * TRIANGLES;
    private static final int BATCHES = 128;

    private final float[] positions = new float[2 * VERTICES];
    private final float[] texCoords = new float[2 * VERTICES];
    private final byte[] colors = new byte[4 * VERTICES];
    private final Batch[] batches = new Batch[BATCHES];
    private final GlOutput output;
    private int vertexCount;
    private int batchCount;
    private int brightness = 256;
    private byte red;
    private byte green;
    private byte blue;
    private byte alpha;

    Mesh(GlOutput output) {
        this.output = output;
        for (int i = 0; i < BATCHES; i++) {
            batches[i] = new Batch();
        }
    }

    void start(int background, double brightnessShare) {
        brightness = Math.clamp(Math.round(brightnessShare * 256), 0, 256);
        vertexCount = 0;
        batchCount = 0;
        output.startFrame(dimmed(background, 16), dimmed(background, 8), dimmed(background, 0));
    }

    double brightness() {
        return brightness / 256.0;
    }

    /** Sets how the triangles that follow are drawn. */
    void use(Paint paint, Clip clip, int color) {
        color(color);
        if (batchCount > 0) {
            Batch last = batches[batchCount - 1];
            if (last.paint == paint && last.clip.hasBoxOf(clip) && last.clip.paths == clip.paths) {
                return;
            }
            last.vertexCount = vertexCount - last.firstVertex;
        }
        if (batchCount == BATCHES) {
            flush();
        }
        open(paint, clip);
    }

    void color(int color) {
        red = (byte) dimmed(color, 16);
        green = (byte) dimmed(color, 8);
        blue = (byte) dimmed(color, 0);
        alpha = (byte) (color >>> 24);
    }

    /** Three calls of {@link #vertex} follow. */
    void startTriangle() {
        makeRoom(3);
    }

    /** Three calls of {@link #vertex} and one of {@link #endQuad} follow, in the order of the letter Z. */
    void startQuad() {
        makeRoom(6);
    }

    void vertex(double x, double y, float s, float t) {
        int pair = 2 * vertexCount++;
        positions[pair] = (float) x;
        positions[pair + 1] = (float) y;
        texCoords[pair] = s;
        texCoords[pair + 1] = t;
        colors[2 * pair] = red;
        colors[2 * pair + 1] = green;
        colors[2 * pair + 2] = blue;
        colors[2 * pair + 3] = alpha;
    }

    void endQuad(double x, double y, float s, float t) {
        int second = vertexCount - 2;
        repeat(second + 1);
        repeat(second);
        vertex(x, y, s, t);
    }

    /** An upright box, all of which samples one place in the atlas. */
    void box(double left, double top, double right, double bottom, float s, float t) {
        startQuad();
        vertex(left, top, s, t);
        vertex(right, top, s, t);
        vertex(left, bottom, s, t);
        endQuad(right, bottom, s, t);
    }

    void flush() {
        if (batchCount > 0) {
            batches[batchCount - 1].vertexCount = vertexCount - batches[batchCount - 1].firstVertex;
        }
        output.draw(batches, batchCount, positions, texCoords, colors);
        vertexCount = 0;
        batchCount = 0;
    }

    private void makeRoom(int vertices) {
        if (vertexCount + vertices > VERTICES) {
            Batch last = batches[batchCount - 1];
            flush();
            open(last.paint, last.clip);
        }
    }

    private void open(Paint paint, Clip clip) {
        Batch batch = batches[batchCount++];
        batch.paint = paint;
        batch.clip.copyFrom(clip);
        batch.firstVertex = vertexCount;
    }

    private void repeat(int vertex) {
        int from = 2 * vertex;
        int to = 2 * vertexCount++;
        positions[to] = positions[from];
        positions[to + 1] = positions[from + 1];
        texCoords[to] = texCoords[from];
        texCoords[to + 1] = texCoords[from + 1];
        for (int channel = 0; channel < 4; channel++) {
            colors[2 * to + channel] = colors[2 * from + channel];
        }
    }

    private int dimmed(int color, int shift) {
        return ((color >>> shift & 255) * brightness + 128) >> 8;
    }
}
