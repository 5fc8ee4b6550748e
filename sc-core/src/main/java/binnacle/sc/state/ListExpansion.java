package binnacle.sc.state;

/**
 * Follows a list's calls of other lists without running any. Lists that call each other twice over could draw for
 * years, and are refused before they begin.
 */
final class ListExpansion {
    static final int MAX_LISTS = 1 << 20;

    /** Bounds the time that following takes. Lists that call no other are not read, and do not count. */
    private static final int MAX_COMMANDS = 1 << 26;

    private final DisplayLists lists;
    private final Call[] calls;
    private int base;
    private int listCount;
    private int commandCount;

    /** It borrows a call object for each level of nesting. */
    ListExpansion(DisplayLists lists, Call[] calls) {
        this.lists = lists;
        this.calls = calls;
    }

    void start(int listBase) {
        base = listBase;
        listCount = 0;
        commandCount = 0;
    }

    /** Whether all that has been followed since the start, with this call, is within the limits. */
    boolean fits(Call call, int depth) {
        if (call.op == Op.LIST_BASE) {
            base = call.integer(0);
        } else if (call.op == Op.CALL_LIST) {
            return listFits(call.integer(0), depth);
        } else if (call.op == Op.CALL_LISTS) {
            int first = base;
            int bytes = CallData.indexBytes(call.integer(1));
            for (int i = 0; bytes > 0 && i < call.integer(0); i++) {
                if (!listFits(first + call.data.integerAt(i, bytes), depth)) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean listFits(int name, int depth) {
        if (depth > 0 && ++listCount > MAX_LISTS) {
            return false;
        }
        int list = lists.find(name);
        if (list == DisplayLists.NONE || depth == calls.length || !lists.callsOthers(list)) {
            return true;
        }
        for (int at = lists.start(list); at < lists.end(list); ) {
            at = lists.read(at, calls[depth]);
            if (++commandCount > MAX_COMMANDS || !fits(calls[depth], depth + 1)) {
                return false;
            }
        }
        return true;
    }
}
