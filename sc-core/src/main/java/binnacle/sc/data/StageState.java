package binnacle.sc.data;

import binnacle.sc.stages.Program;
import binnacle.sc.stages.StageException;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** A program, its uniforms, and where its stages' failures go: as the context has them, or as one draw took them. */
// [impl->req~stage-failure~1]
public final class StageState {
    public final float[] uniforms = new float[Program.UNIFORMS];
    public Program program = Program.FIXED;

    /** Shared by the context's own state and every copy of it. */
    private AtomicReference<@Nullable StageException> failure = new AtomicReference<>();

    /** Where a vertex keeps the weight of corner 1, with that of corner 2 after it: the pair after its varyings. */
    public int weightsWord() {
        return Vertex.TEXTURE + ((program.varyings() + 1) & ~1);
    }

    public void copyFrom(StageState other) {
        System.arraycopy(other.uniforms, 0, uniforms, 0, uniforms.length);
        program = other.program;
        failure = other.failure;
    }

    boolean sameAs(StageState other) {
        return program.equals(other.program) && Arrays.equals(uniforms, other.uniforms);
    }

    /** Keeps what a stage threw, unless an earlier failure is waiting. Any thread may call this. */
    public void fail(String stage, Throwable cause) {
        failure.compareAndSet(null, new StageException(stage, cause));
    }

    /** Throws the failure that is waiting, if any, once. */
    public void throwFailure() {
        StageException waiting = failure.getAndSet(null);
        if (waiting != null) {
            throw waiting;
        }
    }
}
