package binnacle.sc.state;

import binnacle.sc.CallListener;
import binnacle.sc.Picture;
import binnacle.sc.data.DrawState;
import binnacle.sc.data.Shape;
import binnacle.sc.data.StageState;
import binnacle.sc.geometry.CurveMesh;
import binnacle.sc.output.Target;
import binnacle.sc.stages.Assembly;
import binnacle.sc.stages.PrimitiveType;
import binnacle.sc.stages.Program;
import org.jspecify.annotations.Nullable;

/** The door for the calls of the programmable stages. Like GL calls, a mistaken one sets the error and changes nothing. */
// [impl->req~stages-not-strict~1]
public final class StageCommands {
    private final Machine machine;
    private final Executor executor;
    private final Errors errors;
    private final StageState stages;
    private final Target target;
    private final Reconstruction reconstruction;
    private final CurveFill curves;
    private final RenderedTextures textures;
    private @Nullable CallListener listener;

    StageCommands(Machine machine, Executor executor) {
        this.machine = machine;
        this.executor = executor;
        errors = machine.errors;
        stages = machine.stages;
        target = machine.target;
        reconstruction = new Reconstruction(target);
        curves = new CurveFill(machine);
        textures = new RenderedTextures(errors, machine.textures, machine.units);
    }

    public Program program() {
        return stages.program;
    }

    public void useProgram(Program program) {
        // Going back to no stages is plain OpenGL SC, so a strict context and a recorder take it.
        if (program.equals(Program.FIXED) ? executor.admits(Op.USE_PROGRAM) : admits(Op.USE_PROGRAM)) {
            stages.program = program;
            machine.snapshots.invalidate();
        }
    }

    public void setUniform(int index, float value) {
        if (admits(Op.SET_UNIFORM) && checkUniforms(index, 1)) {
            stages.uniforms[index] = value;
        }
    }

    public void setUniforms(int first, float[] values) {
        if (admits(Op.SET_UNIFORMS) && checkUniforms(first, values.length)) {
            System.arraycopy(values, 0, stages.uniforms, first, values.length);
        }
    }

    public void drawPrimitives(PrimitiveType type, Assembly assembly, int count) {
        if (admitsDraw(Op.DRAW_PRIMITIVES) && errors.checkSize(count, 0)) {
            machine.drawing.begin();
            machine.drawing.draw(type, assembly, count, machine.arrays);
        }
    }

    public void fill(CurveMesh mesh, boolean evenOdd) {
        if (admitsDraw(Op.FILL)
                && (stages.program.vertexShader() == null
                        || errors.invalidOperation("an outline cannot go through a vertex shader"))) {
            curves.fill(mesh, evenOdd);
        }
    }

    public void reconstruct() {
        if (!admitsDraw(Op.RECONSTRUCT)) {
            return;
        }
        DrawState state = machine.snapshots.forShape(Shape.TRIANGLE);
        if (stages.program.coverageShader() != null && Snapshots.touchesPixels(state)) {
            machine.queue.drain();
            reconstruction.apply(stages, state);
            machine.drawing.forbidReuse();
        }
    }

    public void copyToTexture(int x, int y, int width, int height) {
        if (admitsDraw(Op.COPY_TO_TEXTURE)
                && textures.checkSides(width, height)
                && (((x | y) >= 0 && x <= target.grid.width - width && y <= target.grid.height - height)
                        || errors.invalidValue("the region leaves the target"))) {
            machine.queue.drain();
            textures.copy(target.pixels, target.rowStart(y) + x, target.grid.width, width, height);
            machine.snapshots.invalidate();
        }
    }

    public void copyToTexture(Picture picture) {
        int width = picture.width();
        if (admitsDraw(Op.COPY_TO_TEXTURE) && textures.checkSides(width, picture.height())) {
            textures.copy(picture.pixels(), (picture.height() - 1) * width, width, width, picture.height());
            machine.snapshots.invalidate();
        }
    }

    /** Throws what a stage has thrown since the last time, if anything. */
    public void throwFailure() {
        stages.throwFailure();
    }

    void setCallListener(@Nullable CallListener next) {
        if (next != null && !stages.program.equals(Program.FIXED)) {
            next.stageUsed(Op.USE_PROGRAM.glName);
        }
        listener = next;
    }

    private boolean admits(Op op) {
        if (!executor.admits(op)
                || (errors.strict && !errors.invalidOperation("OpenGL SC has no programmable stages"))) {
            return false;
        }
        if (listener != null) {
            listener.stageUsed(op.glName);
        }
        return true;
    }

    private boolean admitsDraw(Op op) {
        return admits(op) && (!machine.lists.isRecording() || errors.invalidOperation("a list cannot hold this call"));
    }

    private boolean checkUniforms(int first, int count) {
        return (first >= 0 && first <= Program.UNIFORMS - count) || errors.invalidValue("there are 64 uniforms");
    }
}
