package binnacle.sc.state;

import binnacle.sc.CallListener;
import binnacle.sc.DebugListener;
import org.jspecify.annotations.Nullable;

/** The door for the client's calls: each is checked for its data, reported, and then recorded or executed. */
public final class Dispatcher {
    private final Machine machine;
    private final Errors errors;
    private final Queries queries;
    private final Executor executor;
    private final StageCommands stages;
    private final Call pending = new Call();
    private @Nullable CallReporter reporter;

    public Dispatcher(Machine machine) {
        this.machine = machine;
        errors = machine.errors;
        queries = new Queries(machine);
        executor = new Executor(machine, queries);
        stages = new StageCommands(machine, executor);
    }

    public StageCommands stages() {
        return stages;
    }

    /** The one call object, emptied. */
    public Call start(Op op) {
        pending.op = op;
        pending.count = 0;
        return pending;
    }

    /** Returns the call's result, or 0. */
    public int run(Call call) {
        Op op = call.op;
        errors.op = op;
        call.alignment = machine.rows.unpackAlignment;
        if (op.beyondProfile && errors.strict) {
            errors.invalidOperation("OpenGL SC lacks this call");
            return 0;
        }
        if (op.readsData && CallData.bytes(call) > call.data.byteLength()) {
            errors.invalidOperation("the data is too short, or null");
            return 0;
        }
        if (reporter != null) {
            reporter.report(call);
        }
        if (op.isListed
                && machine.lists.isRecording()
                && !(machine.lists.record(call) && machine.lists.executesToo())) {
            return 0;
        }
        return executor.execute(call);
    }

    public @Nullable Object pointer(int name) {
        return executor.admits(Op.GET_POINTERV) ? machine.arrays.pointer(name) : null;
    }

    public @Nullable String string(int name) {
        return executor.admits(Op.GET_STRING) ? queries.string(name) : null;
    }

    public void markDraws(boolean important) {
        if (executor.admits(Op.MARK_DRAWS)) {
            machine.snapshots.markDraws(important);
        }
    }

    public void markRegion(int x, int y, int width, int height) {
        if (executor.admits(Op.MARK_REGION) && errors.checkSize(width, height)) {
            machine.drawing.markRegion(machine.target.grid, x, y, width, height);
        }
    }

    public void frameFinished() {
        if (reporter != null) {
            reporter.frameFinished();
        }
    }

    public void setDebugListener(@Nullable DebugListener listener) {
        errors.listener = listener;
    }

    public void setCallListener(@Nullable CallListener listener) {
        stages.setCallListener(listener);
        reporter = listener == null ? null : new CallReporter(listener, machine);
    }
}
