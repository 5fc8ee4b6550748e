package binnacle.sc.state;

import static binnacle.sc.GL.GL_COMPILE;
import static binnacle.sc.GL.GL_COMPILE_AND_EXECUTE;

/**
 * Stores display lists. A listed call is a header word, the length of its data in bytes (-1 for a null pointer), its
 * arguments, and its data.
 */
// [impl->req~display-lists~1]
final class DisplayLists {
    static final int NONE = NameTable.NONE;

    /** The heap's handle for the list that is being recorded. */
    private final int draft;

    private static final int CALL_HEADER = 2;
    private static final Op[] OPS = Op.values();

    private final Errors errors;
    private final ArrayDraws draws;
    private final NameTable names;
    final WordHeap heap;
    private final boolean[] callsOthers;
    private int draftName;
    private boolean executesToo;

    DisplayLists(Errors errors, ArrayDraws draws, int bytes, int capacity) {
        this.errors = errors;
        this.draws = draws;
        draft = capacity;
        names = new NameTable(capacity);
        callsOthers = new boolean[capacity + 1];
        heap = new WordHeap(new int[bytes / 4], capacity + 1);
    }

    boolean isRecording() {
        return draftName != 0;
    }

    boolean executesToo() {
        return executesToo;
    }

    int generate(int range) {
        if (!errors.checkSize(range, 0) || range == 0 || range > names.room()) {
            return 0;
        }
        int first = names.firstUnused(1, range);
        for (int name = first; name < first + range; name++) {
            names.findOrAdd(name);
        }
        return first;
    }

    void begin(int name, int mode) {
        if (mode != GL_COMPILE && (errors.strict || mode != GL_COMPILE_AND_EXECUTE)) {
            errors.invalidEnum("the mode must be GL_COMPILE");
        } else if (name == 0) {
            errors.invalidValue("0 is not the name of a list");
        } else if (isRecording()) {
            errors.invalidOperation("another list is being recorded");
        } else {
            draftName = name;
            callsOthers[draft] = false;
            executesToo = mode == GL_COMPILE_AND_EXECUTE;
            if (heap.fits(draft, 0)) {
                heap.allocate(draft, 0);
            }
        }
    }

    void end() {
        if (!isRecording()) {
            errors.invalidOperation("no list is being recorded");
            return;
        }
        int list = heap.holds(draft) ? names.findOrAdd(draftName) : NONE;
        draftName = 0;
        if (list == NONE) {
            heap.free(draft);
            errors.outOfMemory("list memory is full (see GlConfig.listBytes), or there are too many lists");
        } else {
            heap.transfer(draft, list);
            callsOthers[list] = callsOthers[draft];
        }
    }

    /** Appends a call, and returns false if it was refused. Once memory runs out, the draft is dropped. */
    boolean record(Call call) {
        boolean isDraw = call.op == Op.DRAW_ARRAYS || call.op == Op.DRAW_ELEMENTS;
        long bytes = isDraw ? 4 * draws.measureCopy(call) : CallData.bytes(call);
        if (bytes < 0) {
            return false;
        }
        int at = heap.holds(draft) ? heap.extendLast(draft, CALL_HEADER + call.count + (bytes + 3) / 4) : NONE;
        if (at == NONE) {
            heap.free(draft);
            return true;
        }
        callsOthers[draft] |= call.op.group == Op.Group.CALL;
        int[] words = heap.words;
        words[at] = code(call.op) | call.count << 8 | call.alignment << 16;
        words[at + 1] = isDraw || (call.op.readsData && call.data.holder() != null) ? (int) bytes : -1;
        System.arraycopy(call.arguments, 0, words, at + CALL_HEADER, call.count);
        if (bytes > 0 && isDraw) {
            draws.copy(words, at + CALL_HEADER + call.count);
        } else if (bytes > 0) {
            copyData(call, (int) bytes, at + CALL_HEADER + call.count);
        }
        return true;
    }

    /** The number of the list with this name, or {@link #NONE} if it does not exist or is empty. */
    int find(int name) {
        int list = names.find(name);
        return list != NONE && heap.holds(list) ? list : NONE;
    }

    /** Whether it calls lists, or sets their base. */
    boolean callsOthers(int list) {
        return callsOthers[list];
    }

    int start(int list) {
        return heap.origin(list);
    }

    int end(int list) {
        return heap.origin(list) + heap.size(list);
    }

    /** Reads the call at a place, and returns the place of the next. */
    int read(int at, Call call) {
        int[] words = heap.words;
        int bytes = words[at + 1];
        call.op = OPS[words[at] & 0xFF];
        call.count = words[at] >> 8 & 0xFF;
        call.alignment = words[at] >> 16;
        int data = at + CALL_HEADER + call.count;
        for (int argument = 0; argument < call.count; argument++) {
            call.arguments[argument] = words[at + CALL_HEADER + argument];
        }
        if (bytes >= 0) {
            call.data.pointAtWords(words, data, bytes);
        } else if (call.op.readsData) {
            call.data.point(null);
        }
        return data + ((bytes + 3) >> 2);
    }

    @SuppressWarnings("EnumOrdinal") // Lists live only as long as their context.
    private static int code(Op op) {
        return op.ordinal();
    }

    /** Copies element by element, so that a buffer's byte order is left behind. */
    private void copyData(Call call, int bytes, int at) {
        int[] words = heap.words;
        int each = CallData.elementBytes(call);
        for (int offset = 0; offset < bytes; offset += each) {
            int element = call.data.integerAt(offset / each, each);
            words[at + offset / 4] = offset % 4 == 0 ? element : words[at + offset / 4] | element << (8 * (offset % 4));
        }
    }
}
