package binnacle.sc;

import binnacle.sc.stages.Assembly;
import binnacle.sc.stages.PrimitiveType;
import binnacle.sc.stages.Program;
import binnacle.sc.state.Dispatcher;

/** The functions beside OpenGL SC. They are no GL commands: display lists and traces do not record them. */
abstract class ExtensionCalls extends QueryCalls {
    ExtensionCalls(Dispatcher dispatcher) {
        super(dispatcher);
    }

    /**
     * Sets whether later draws are important, so that anti-aliasing takes all their pixels; off at first. It changes
     * nothing at one sample a pixel.
     *
     * <p>This is no GL command: a strict context takes it, a trace leaves it out, and a display list does not record it
     * but draws with the value that is set when it is called. Between {@code glBegin} and {@code glEnd} it is
     * {@code GL_INVALID_OPERATION}.
     */
    public void markDraws(boolean important) {
        dispatcher.markDraws(important);
    }

    /**
     * Makes every pixel of a rectangle important in this frame, so that anti-aliasing takes them all. The coordinates
     * are those of {@code glScissor}, and a negative size is {@code GL_INVALID_VALUE}. It changes nothing at one sample
     * a pixel. Like {@link #markDraws} it is no GL command, and a trace leaves it out.
     */
    public void markRegion(int x, int y, int width, int height) {
        dispatcher.markRegion(x, y, width, height);
    }

    /**
     * Sets the stages for later draws; {@link Program#FIXED}, as at first, for none. A display list draws with the
     * program and uniforms that are set when it is called.
     *
     * <p>In a strict context any other program is {@code GL_INVALID_OPERATION}, as are {@link #setUniform}, {@link
     * #setUniforms}, {@link #drawPrimitives}, {@link #fill}, {@link #reconstruct} and {@code copyToTexture}. All of them are that
     * between {@code glBegin} and {@code glEnd}, and the last four while a list is being recorded. What a stage throws
     * comes back as a {@link binnacle.sc.stages.StageException}.
     */
    public void useProgram(Program program) {
        dispatcher.stages().useProgram(program);
    }

    /** The program that {@link #useProgram} set. */
    public Program program() {
        return dispatcher.stages().program();
    }

    /** Sets one of the {@link Program#UNIFORMS} values, all 0 at first, that later draws hand to their stages. */
    public void setUniform(int index, float value) {
        dispatcher.stages().setUniform(index, value);
    }

    /** Sets consecutive uniforms. Going past the last is {@code GL_INVALID_VALUE}. */
    public void setUniforms(int first, float[] values) {
        dispatcher.stages().setUniforms(first, values);
    }

    /**
     * Draws primitives of a type of the caller's, as triangles. Their vertices come from the arrays that are enabled,
     * and a number outside one is a failure of the assembly. With a vertex shader that places them, none need be.
     */
    public void drawPrimitives(PrimitiveType type, Assembly assembly, int count) {
        dispatcher.stages().drawPrimitives(type, assembly, count);
    }

    /**
     * Paints the pixels whose centres lie inside an outline, as a triangle in the present state would be painted, but
     * unlit and never culled. Texture unit 0 has the outline's own x and y as coordinates. The stencil buffer is
     * overwritten around the outline, and the stencil test does not apply. A program with a vertex shader is {@code
     * GL_INVALID_OPERATION}.
     */
    public void fill(Outline outline, Outline.Rule rule) {
        dispatcher.stages().fill(outline.mesh, rule == Outline.Rule.EVEN_ODD);
    }

    /**
     * Finishes drawing, and then gives each pixel that the program's coverage shader skips the colour of its drawn
     * neighbours to the left and right, or above and below. It works on all of the viewport and scissor box, so draw
     * what must stay sharp afterwards. It leaves depth and stencil, and without a coverage shader does nothing.
     */
    public void reconstruct() {
        dispatcher.stages().reconstruct();
    }

    /**
     * Finishes drawing, and makes a rectangle of the target the {@code GL_RGBA} image of the bound texture. If the
     * texture's minification filter uses mipmaps, they are made too. The sides must be powers of two and the rectangle
     * must lie on the target, or it is {@code GL_INVALID_VALUE}.
     */
    public void copyToTexture(int x, int y, int width, int height) {
        dispatcher.stages().copyToTexture(x, y, width, height);
    }

    /** As {@link #copyToTexture(int, int, int, int)}, from a whole picture: another context's, or one from a file. */
    public void copyToTexture(Picture picture) {
        dispatcher.stages().copyToTexture(picture);
    }
}
