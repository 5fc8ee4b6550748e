package binnacle.sc;

import binnacle.sc.state.Dispatcher;
import binnacle.sc.state.Op;
import java.lang.foreign.MemorySegment;
import java.nio.Buffer;

/** Display lists, and waiting for the drawing. */
abstract class ListCalls extends ImageCalls {
    ListCalls(Dispatcher dispatcher) {
        super(dispatcher);
    }

    /** Makes empty lists with consecutive names, and returns the first, or 0 if it cannot. */
    public int glGenLists(int range) {
        return run(call(Op.GEN_LISTS).add(range));
    }

    /** Starts to record calls, with copies of their data, in place of running them. */
    public void glNewList(int name, int mode) {
        run(call(Op.NEW_LIST).add(name).add(mode));
    }

    /** Ends the recording, which only now replaces what the list held. */
    public void glEndList() {
        run(call(Op.END_LIST));
    }

    /** Sets what {@link #glCallLists} adds to each offset. */
    public void glListBase(int base) {
        run(call(Op.LIST_BASE).add(base));
    }

    /** Runs a list. Not in a strict context. */
    public void glCallList(int name) {
        run(call(Op.CALL_LIST).add(name));
    }

    /** Runs the list at each unsigned offset from the base. Names that are no list are skipped. */
    public void glCallLists(int count, int type, byte[] offsets) {
        run(call(Op.CALL_LISTS).add(count).add(type).with(offsets));
    }

    /** As {@link #glCallLists(int, int, byte[])}. */
    public void glCallLists(int count, int type, short[] offsets) {
        run(call(Op.CALL_LISTS).add(count).add(type).with(offsets));
    }

    /** As {@link #glCallLists(int, int, byte[])}. */
    public void glCallLists(int count, int type, int[] offsets) {
        run(call(Op.CALL_LISTS).add(count).add(type).with(offsets));
    }

    /** As {@link #glCallLists(int, int, byte[])}. */
    public void glCallLists(int count, int type, Buffer offsets) {
        run(call(Op.CALL_LISTS).add(count).add(type).with(offsets));
    }

    /** As {@link #glCallLists(int, int, byte[])}. */
    public void glCallLists(int count, int type, MemorySegment offsets) {
        run(call(Op.CALL_LISTS).add(count).add(type).with(offsets));
    }

    /** Hands what has been drawn so far to the workers, without waiting for them. */
    public void glFlush() {
        run(call(Op.FLUSH));
    }

    /** Waits until all that has been drawn is in the picture. */
    public void glFinish() {
        run(call(Op.FINISH));
    }
}
