package binnacle.instruments.canvas;

import binnacle.sc.GlContext;
import java.util.function.Consumer;

/**
 * Anti-aliased drawing in two dimensions, through strict OpenGL SC calls alone. Nothing allocates after construction.
 *
 * <p>A frame starts in pixels, with the origin at the top left and y downwards. Angles are in degrees, clockwise from
 * straight up. Colours are {@code 0xAARRGGBB}. The context's other state must be as OpenGL starts out whenever the canvas
 * draws: no depth test, lighting or culling, and texture unit 0 modulating.
 */
// [impl->req~smooth-symbols~1]
public final class Canvas {
    /** The texture memory that a canvas takes from its context. */
    public static final int TEXTURE_BYTES = 4 * (Atlas.SIDE + 1) * (Atlas.SIDE + 1) + 8;
    /** Room for this many primitives lets a context draw any built-in page in one pass. */
    public static final int PRIMITIVES = 10_240;
    /** How deeply {@link #save} nests. */
    public static final int SAVED_STATES = 16;

    private static final double PIXELS_PER_HALO_PIXEL = 560;

    private final int width;
    private final int height;
    private final GlOutput output;
    private final Mesh mesh;
    private final Stroker stroker;
    private final Filler filler;
    private final Typesetter typesetter;
    private final State state = new State();
    private final State initial = new State();
    private final State[] saved = new State[SAVED_STATES];
    private final Transform transform = state.transform;
    private final Clip clip = state.clip;
    private final Path path = new Path(transform);
    private final Path scratch = new Path(transform);
    private int savedCount;

    /** Takes one texture from the context, for good: keep the canvas as long as the context. */
    public Canvas(GlContext gl, int width, int height) {
        this.width = width;
        this.height = height;
        Atlas atlas = new Atlas(gl);
        Nibs nibs = new Nibs(atlas, Math.max(0.75, Math.min(width, height) / PIXELS_PER_HALO_PIXEL));
        Edges edges = new Edges();
        output = new GlOutput(gl, atlas, width, height);
        mesh = new Mesh(output);
        stroker = new Stroker(mesh, nibs, edges);
        filler = new Filler(mesh, nibs, edges);
        typesetter = new Typesetter(mesh, atlas);
        initial.clip.right = width;
        initial.clip.bottom = height;
        for (int i = 0; i < SAVED_STATES; i++) {
            saved[i] = new State();
        }
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** Starts a frame on a background. Every colour in it is dimmed to the brightness, from 0 to 1. */
    public void begin(int background, double brightness) {
        state.copyFrom(initial);
        savedCount = 0;
        mesh.start(background, brightness);
    }

    /** Sends what has been drawn to the context: at the end of a frame, and before any GL calls of your own. */
    public void flush() {
        mesh.flush();
    }

    /**
     * Has GL calls of your own drawn over what is there so far, within the clip. They find the viewport on the whole
     * canvas, may change the matrices and array pointers, and must leave all other state as it was.
     */
    public void drawDirectly(Consumer<GlContext> drawing) {
        mesh.flush();
        output.drawDirectly(clip, drawing);
    }

    /** Whether the context takes only OpenGL SC, and so no programmable stage. */
    public boolean isStrict() {
        return output.isStrict();
    }

    /** The share, from 0 to 1, to which this frame's colours are dimmed. Direct drawing must dim its own. */
    public double brightness() {
        return mesh.brightness();
    }

    /** Remembers the transform, the clip and the halo. Returns a mark for {@link #restore(int)}. */
    public int save() {
        if (savedCount == SAVED_STATES) {
            throw new IllegalStateException("A canvas saves at most " + SAVED_STATES + " states");
        }
        saved[savedCount].copyFrom(state);
        return savedCount++;
    }

    /** Goes back to the last state saved. */
    public void restore() {
        restore(savedCount - 1);
    }

    /** Goes back to a saved state, and forgets those saved after it. */
    public void restore(int mark) {
        if (mark < 0 || mark >= savedCount) {
            throw new IllegalStateException("restore without save");
        }
        savedCount = mark;
        returnTo(saved[mark]);
    }

    /** Goes back to the transform, clip and halo that a frame starts with, and forgets all that was saved. */
    public void reset() {
        savedCount = 0;
        returnTo(initial);
    }

    private void returnTo(State earlier) {
        if (clip.paths > earlier.clip.paths) {
            filler.leaveClips(earlier.clip);
        }
        state.copyFrom(earlier);
    }

    public void translate(double x, double y) {
        transform.translate(x, y);
    }

    public void rotate(double degrees) {
        transform.rotate(degrees);
    }

    /** Magnifies by a positive factor. */
    public void scale(double factor) {
        transform.magnify(factor);
    }

    /** The size of a pixel in the present units. */
    public double pixel() {
        return 1 / transform.scale();
    }

    /** Where a point lies on the screen. */
    public double screenX(double x, double y) {
        return transform.x(x, y);
    }

    public double screenY(double x, double y) {
        return transform.y(x, y);
    }

    /** Whether lines, fills and text get a thin dark outline, which keeps them legible on any background. */
    public void halo(boolean on) {
        state.halo = on;
    }

    /** Narrows the clip to a rectangle; to whole pixels, and at no cost, if it is upright. */
    public void clip(double x, double y, double width, double height) {
        if (transform.isUpright()) {
            clip.intersect(
                    screenX(x, y), screenY(x, y), screenX(x + width, y + height), screenY(x + width, y + height));
        } else {
            clip(scratch.clear().rectangle(x, y, width, height));
        }
    }

    /** Narrows the clip to the pixels whose centres lie inside a path. Stroke the path to smooth that edge. */
    public void clip(Path outline) {
        filler.enterClip(outline, clip);
        clip.paths++;
    }

    /** Empties the canvas's one path, and returns it. */
    public Path path() {
        return path.clear();
    }

    /** Fills a path that does not cross itself. */
    public void fill(Path outline, int color) {
        filler.fill(outline, clip, color, state.halo);
    }

    /**
     * Draws along a path, with mitred corners and square ends. A thin line's width goes by quarters of a pixel from
     * 1.25; one below a pixel fades instead.
     */
    public void stroke(Path outline, double lineWidth, int color) {
        stroker.stroke(outline, clip, lineWidth * transform.scale(), color, state.halo);
    }

    public void line(double x0, double y0, double x1, double y1, double lineWidth, int color) {
        stroke(scratch.clear().to(x0, y0).to(x1, y1), lineWidth, color);
    }

    /** A line that points at the origin: the tick of a dial. */
    public void tick(double degrees, double fromRadius, double toRadius, double lineWidth, int color) {
        double x = Angles.sin(degrees);
        double y = -Angles.cos(degrees);
        line(x * fromRadius, y * fromRadius, x * toRadius, y * toRadius, lineWidth, color);
    }

    /** An arc about the origin. */
    public void arc(double radius, double fromDegrees, double toDegrees, double lineWidth, int color) {
        stroke(scratch.clear().arc(0, 0, radius, fromDegrees, toDegrees), lineWidth, color);
    }

    /** A background without a halo. If upright it is moved to whole pixels: fill a path for what must glide. */
    public void box(double x, double y, double width, double height, int color) {
        if (!isFinite(x, y, width, height)) {
            return;
        }
        if (transform.isUpright()) {
            filler.box(
                    Math.floor(screenX(x, y) + 0.5),
                    Math.floor(screenY(x, y) + 0.5),
                    Math.floor(screenX(x + width, y + height) + 0.5),
                    Math.floor(screenY(x + width, y + height) + 0.5),
                    clip,
                    color);
        } else {
            filler.fill(scratch.clear().rectangle(x, y, width, height), clip, color, false);
        }
    }

    /** A rectangle that shades from top to bottom. Its edges are not smoothed, so neighbours join without a seam. */
    public void gradient(double x, double y, double width, double height, int topColor, int bottomColor) {
        if (!isFinite(x, y, width, height)) {
            return;
        }
        double right = x + width;
        double bottom = y + height;
        mesh.use(Paint.forArea(topColor & bottomColor), clip, topColor);
        mesh.startQuad();
        mesh.vertex(screenX(x, y), screenY(x, y), 0, 0);
        mesh.vertex(screenX(right, y), screenY(right, y), 0, 0);
        mesh.color(bottomColor);
        mesh.vertex(screenX(x, bottom), screenY(x, bottom), 0, 0);
        mesh.endQuad(screenX(right, bottom), screenY(right, bottom), 0, 0);
    }

    /** One line of text. The size is its em, and y is halfway up its capitals, which are 0.73 of the size tall. */
    public void text(CharSequence text, double x, double y, double size, Align align, int color) {
        if (size > 0 && isFinite(x, y, size, size)) {
            double left = align == Align.LEFT ? x : x - textWidth(text, size) * align.shareBefore;
            mesh.use(Paint.INK, clip, color);
            typesetter.draw(transform, text, left, y + size * Glyphs.CAPITAL_HEIGHT / 2, size, state.halo);
        }
    }

    /** All digits are equally wide. */
    public double textWidth(CharSequence text, double size) {
        return Typesetter.widthInEms(text) * size;
    }

    /** The given size, or the smaller one at which the text just fits a width. */
    public double sizeToFit(CharSequence text, double size, double width) {
        return Math.min(size, width / textWidth(text, 1));
    }

    /** A lost reading is NaN, and what is placed by one is left out. */
    private boolean isFinite(double x, double y, double width, double height) {
        return Double.isFinite(screenX(x + width, y + height));
    }

    private static final class State {
        final Transform transform = new Transform();
        final Clip clip = new Clip();
        boolean halo;

        void copyFrom(State other) {
            transform.copyFrom(other.transform);
            clip.copyFrom(other.clip);
            halo = other.halo;
        }
    }
}
