package binnacle.certification;

import static binnacle.sc.GL.GL_COMPILE;
import static binnacle.sc.GL.GL_COMPILE_AND_EXECUTE;
import static binnacle.sc.GL.GL_MAX_LIST_NESTING;
import static binnacle.sc.GL.GL_NO_ERROR;
import static binnacle.sc.GL.GL_OUT_OF_MEMORY;

import binnacle.sc.GlContext;
import binnacle.sc.Kernels;
import java.lang.reflect.Array;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Plays a trace from one draw to the next, at one sample a pixel. A context runs a display list in one go, so the lists
 * are kept here instead. Only a listed call that copies client data is compiled, into a list of its own.
 */
final class Stepper implements AutoCloseable {
    /** Lists that call each other twice over would run for ever. */
    private static final int LISTED_CALLS_MAX = 1 << 23;

    /** May play something else in a call's place. */
    interface Substitute {
        /** True if the call has been dealt with. */
        boolean replaces(GlContext gl, CallList calls, int at);
    }

    /** A call in a list, and the name of the list that it was compiled into, or 0. */
    private record Listed(int at, int compiled) {}

    /** The calls that the list call at {@code caller} has yet to make. */
    private record Running(int caller, Iterator<List<Listed>> lists, Deque<Listed> calls) {}

    final GlContext gl;

    private final Trace trace;
    private final CallList calls;
    private final TracePlayer player;
    private final Substitute substitute;
    private final int nestingMax;
    private final Map<Integer, List<Listed>> lists = new HashMap<>();
    private final Deque<Running> running = new ArrayDeque<>();
    private final Deque<Integer> freeNames = new ArrayDeque<>();
    private int namesUsed;
    private @Nullable List<Listed> draft;
    private int draftName;
    private boolean executesToo;
    private int listBase;
    private int listedCalls;
    private int next;
    private int begin;
    private int draw;
    /** glGetError cannot be asked between glBegin and glEnd. */
    private int error;

    Stepper(Trace trace, Substitute substitute) {
        this.trace = trace;
        this.substitute = substitute;
        calls = trace.calls();
        gl = new GlContext(trace.config().kernels(Kernels.SCALAR));
        gl.setDebugListener((call, raised, reason) -> error = raised);
        player = new TracePlayer(trace, gl);
        int[] nesting = new int[1];
        gl.glGetIntegerv(GL_MAX_LIST_NESTING, nesting);
        nestingMax = nesting[0];
    }

    Stepper(Trace trace) {
        this(trace, (gl, calls, at) -> false);
    }

    /** Plays all that comes before a frame. The set-up counts as part of frame 0. */
    void skipTo(int frame) {
        for (int earlier = 0; earlier < frame; earlier++) {
            while (nextDraw(earlier)) {
                gl.glFlush();
            }
            gl.finishFrame();
        }
    }

    /** Plays up to the end of the frame's next draw that raises no error. False if there is none left. */
    boolean nextDraw(int frame) {
        while (!running.isEmpty() || next < trace.startOf(frame + 1)) {
            Listed call = running.isEmpty() ? nextWritten() : nextListed();
            if (call != null && execute(call) && calls.call(call.at).endsDraw()) {
                draw = calls.call(call.at) == Call.glEnd ? begin : call.at;
                return true;
            }
        }
        listedCalls = 0;
        return false;
    }

    /** The call that made the last draw; for a run of vertices, its glBegin. */
    Call drawCall() {
        return calls.call(draw);
    }

    /** The last draw with its line, and the lines of the list calls that led to it. */
    String describeDraw() {
        StringJoiner callers = new StringJoiner(", from line ", " (in a list called from line ", ")");
        running.forEach(list -> callers.add(Integer.toString(calls.line(list.caller))));
        return CallText.of(calls, draw) + callers.setEmptyValue("");
    }

    /** The place just past the last call that was taken from the trace's text. */
    int place() {
        return next;
    }

    @Override
    public void close() {
        gl.close();
    }

    /** Null if the call is not to be executed now. */
    private @Nullable Listed nextWritten() {
        int at = next;
        next = calls.next(at);
        Call call = calls.call(at);
        if (call == Call.glNewList) {
            openList(calls.integer(at, 0), calls.integer(at, 1));
            return null;
        }
        if (call == Call.glEndList) {
            closeList();
            return null;
        }
        if (draft == null || !call.isListed()) {
            return new Listed(at, 0);
        }
        Listed listed = new Listed(at, call.copiesClientData() ? compile(at) : 0);
        draft.add(listed);
        return executesToo ? listed : null;
    }

    private @Nullable Listed nextListed() {
        if (++listedCalls > LISTED_CALLS_MAX) {
            throw tooMuch(running.getLast().caller, "make more than " + LISTED_CALLS_MAX + " calls in a frame");
        }
        Running list = running.getFirst();
        if (!list.calls.isEmpty()) {
            return list.calls.removeFirst();
        }
        if (list.lists.hasNext()) {
            list.calls.addAll(list.lists.next());
        } else {
            running.removeFirst();
        }
        return null;
    }

    /** False if the call raised an error. */
    private boolean execute(Listed listed) {
        int at = listed.at;
        Call call = calls.call(at);
        error = GL_NO_ERROR;
        if (call == Call.glCallList || call == Call.glCallLists) {
            enterLists(at);
        } else if (listed.compiled != 0) {
            gl.glCallList(listed.compiled);
        } else if (!substitute.replaces(gl, calls, at)) {
            player.playAt(at);
        }
        boolean succeeded = error == GL_NO_ERROR;
        begin = succeeded && call == Call.glBegin ? at : begin;
        listBase = succeeded && call == Call.glListBase ? calls.integer(at, 0) : listBase;
        return succeeded;
    }

    private void enterLists(int at) {
        if (running.size() < nestingMax) {
            Iterator<List<Listed>> called = namesCalled(at)
                    .mapToObj(name -> lists.getOrDefault(name, List.of()))
                    .iterator();
            running.addFirst(new Running(at, called, new ArrayDeque<>()));
        }
    }

    private IntStream namesCalled(int at) {
        if (calls.call(at) == Call.glCallList) {
            return IntStream.of(calls.integer(at, 0));
        }
        Object offsets = calls.array(at, 2);
        int count = calls.integer(at, 0);
        if (offsets == null || count > Array.getLength(offsets)) {
            return IntStream.empty();
        }
        int base = listBase;
        return IntStream.range(0, count).map(i -> base + (int) CallList.unsigned(offsets, i));
    }

    private void openList(int name, int mode) {
        if (draft == null && name != 0 && (mode == GL_COMPILE || mode == GL_COMPILE_AND_EXECUTE)) {
            draft = new ArrayList<>();
            draftName = name;
            executesToo = mode == GL_COMPILE_AND_EXECUTE;
        }
    }

    private void closeList() {
        List<Listed> replaced = draft == null ? null : lists.put(draftName, draft);
        draft = null;
        for (Listed call : replaced == null ? List.<Listed>of() : replaced) {
            if (call.compiled != 0) {
                freeNames.add(call.compiled);
            }
        }
    }

    private int compile(int at) {
        int name = freeNames.isEmpty() ? ++namesUsed : freeNames.removeFirst();
        gl.glNewList(name, GL_COMPILE);
        player.playAt(at);
        error = GL_NO_ERROR;
        gl.glEndList();
        if (error == GL_OUT_OF_MEMORY) {
            throw tooMuch(at, "hold more draws than a context has lists");
        }
        return name;
    }

    private IllegalArgumentException tooMuch(int at, String what) {
        return new IllegalArgumentException(
                "line " + calls.line(at) + ": the display lists " + what + ", which is too many to follow one by one");
    }
}
