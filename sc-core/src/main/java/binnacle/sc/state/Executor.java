package binnacle.sc.state;

/** Hands each call, direct or listed, to the part of the machine that owns its state. */
// [impl->req~failing-call~1]
final class Executor {
    private static final String TOO_MANY_LISTS = "lists call more than 1,048,576 other lists, or are too long";

    private final Machine machine;
    private final Errors errors;
    private final Queries queries;
    private final Call[] listedCalls;
    private final ListExpansion expansion;
    private int depth;
    /** A listed call that fails can lead elsewhere than {@link #expansion} foresaw, so running counts too. */
    private int nestedLists;

    Executor(Machine machine, Queries queries) {
        this.machine = machine;
        this.queries = queries;
        errors = machine.errors;
        listedCalls = new Call[machine.nestingLimit];
        for (int level = 0; level < listedCalls.length; level++) {
            listedCalls[level] = new Call();
            listedCalls[level].listed = true;
        }
        expansion = new ListExpansion(machine.lists, listedCalls);
    }

    /** Names the call for any error, and checks that it may be made now. */
    boolean admits(Op op) {
        errors.op = op;
        return !machine.immediate.isInPrimitive()
                || op.isLegalInPrimitive()
                || errors.invalidOperation("the call is not allowed between glBegin and glEnd");
    }

    /** Returns the call's result, or 0. */
    int execute(Call call) {
        if (!admits(call.op)) {
            return 0;
        }
        switch (call.op.group) {
            case VERTEX -> machine.immediate.execute(call);
            case DRAW -> draw(call);
            case TRANSFORM -> machine.transforms.execute(call);
            case LIGHTING -> light(call);
            case RASTER -> raster(call);
            case FRAGMENT -> {
                machine.snapshots.invalidate();
                machine.fragment.execute(call);
            }
            case TEXTURE -> texture(call);
            case CALL -> callLists(call);
            case POINTER -> machine.arrays.point(call);
            case CLIENT, LIST -> client(call);
            case QUERY -> {
                return query(call);
            }
        }
        return 0;
    }

    private void draw(Call call) {
        switch (call.op) {
            case BEGIN -> machine.immediate.begin(call.integer(0));
            case CLEAR -> machine.drawing.clear(call.integer(0));
            case RASTER_POS_3F -> machine.rasterPosition.set(call.real(0), call.real(1), call.real(2));
            case BITMAP -> machine.rectangles.bitmap(call);
            case DRAW_PIXELS -> machine.rectangles.drawPixels(call);
            case COPY_PIXELS -> machine.rectangles.copyPixels(call);
            default -> machine.arrayDraws.execute(call);
        }
    }

    private void light(Call call) {
        if (call.op == Op.LIGHTFV) {
            machine.lightingState.setLight(call.integer(0), call.integer(1), call.data);
        } else {
            machine.lightingState.setModel(call.integer(0), call.data);
        }
    }

    private void raster(Call call) {
        machine.snapshots.invalidate();
        switch (call.op) {
            case ENABLE, DISABLE -> machine.capabilities.set(call.integer(0), call.op == Op.ENABLE);
            case FOGF, FOGI, FOGFV -> machine.fog.execute(call);
            default -> machine.raster.execute(call);
        }
    }

    private void texture(Call call) {
        machine.snapshots.invalidate();
        switch (call.op) {
            case ACTIVE_TEXTURE -> machine.units.activate(call.integer(0));
            case BIND_TEXTURE -> machine.units.bind(call.integer(0), call.integer(1));
            case TEX_PARAMETERI -> machine.units.setParameter(call.integer(0), call.integer(1), call.integer(2));
            case TEX_ENVI -> machine.units.setEnvironmentMode(call.integer(0), call.integer(1), call.integer(2));
            case TEX_ENVFV -> machine.units.setEnvironment(call.integer(0), call.integer(1), call.data);
            case TEX_IMAGE_2D -> machine.images.define(call);
            case TEX_SUB_IMAGE_2D -> machine.images.replace(call);
            case COLOR_TABLE -> machine.palettes.define(call);
            default -> machine.palettes.replace(call);
        }
    }

    private void client(Call call) {
        switch (call.op) {
            case ENABLE_CLIENT_STATE, DISABLE_CLIENT_STATE ->
                machine.arrays.enable(call.integer(0), call.op == Op.ENABLE_CLIENT_STATE);
            case CLIENT_ACTIVE_TEXTURE -> machine.arrays.activate(call.integer(0));
            case PIXEL_STOREI -> machine.rows.store(errors, call.integer(0), call.integer(1));
            case NEW_LIST -> machine.lists.begin(call.integer(0), call.integer(1));
            case END_LIST -> machine.lists.end();
            case FLUSH -> machine.queue.flush();
            default -> {
                machine.queue.drain();
                machine.stages.throwFailure();
            }
        }
    }

    private int query(Call call) {
        int first = call.integer(0);
        switch (call.op) {
            case GET_ERROR -> {
                return errors.take();
            }
            case IS_ENABLED -> {
                return queries.isEnabled(first) ? 1 : 0;
            }
            case GEN_LISTS -> {
                return machine.lists.generate(first);
            }
            case GEN_TEXTURES -> machine.textures.generate(first, call.data);
            case READ_PIXELS -> {
                machine.rectangles.readPixels(call);
                machine.stages.throwFailure();
            }
            case GET_LIGHTFV -> machine.lightingState.getLight(first, call.integer(1), call.data);
            case GET_MATERIALFV -> machine.lightingState.getMaterial(first, call.integer(1), call.data);
            case GET_TEX_ENVFV -> machine.units.getEnvironmentColour(first, call.integer(1), call.data);
            case GET_TEX_ENVIV -> machine.units.getEnvironmentMode(first, call.integer(1), call.data);
            case GET_TEX_PARAMETERIV -> machine.units.getParameter(first, call.integer(1), call.data);
            case GET_COLOR_TABLE -> machine.palettes.get(first, call.integer(1), call.integer(2), call.data);
            case GET_COLOR_TABLE_PARAMETERIV -> machine.palettes.getParameter(first, call.integer(1), call.data);
            case GET_POLYGON_STIPPLE -> machine.raster.getPolygonStipple(call.data, machine.rows.packAlignment);
            default -> queries.get(call.op, first, call.data);
        }
        return 0;
    }

    private void callLists(Call call) {
        if (depth == 0) {
            nestedLists = 0;
            expansion.start(machine.listBase);
            if (!errors.strict && !expansion.fits(call, 0)) {
                errors.outOfMemory(TOO_MANY_LISTS);
                return;
            }
        }
        if (call.op == Op.LIST_BASE) {
            machine.listBase = call.integer(0);
        } else if (call.op == Op.CALL_LIST) {
            callList(call.integer(0));
        } else if (CallData.checkIndexType(errors, call.integer(1)) && errors.checkSize(call.integer(0), 0)) {
            int base = machine.listBase;
            int bytes = CallData.indexBytes(call.integer(1));
            for (int i = 0; i < call.integer(0) && nestedLists <= ListExpansion.MAX_LISTS; i++) {
                callList(base + call.data.integerAt(i, bytes));
            }
        }
    }

    private void callList(int name) {
        if (depth > 0 && nestedLists <= ListExpansion.MAX_LISTS && ++nestedLists > ListExpansion.MAX_LISTS) {
            errors.outOfMemory(TOO_MANY_LISTS);
        }
        int list = machine.lists.find(name);
        if (list == DisplayLists.NONE || depth == listedCalls.length || nestedLists > ListExpansion.MAX_LISTS) {
            return;
        }
        Call call = listedCalls[depth++];
        try {
            int end = machine.lists.end(list);
            for (int at = machine.lists.start(list); at < end; ) {
                at = machine.lists.read(at, call);
                execute(call);
            }
        } finally {
            depth--;
        }
    }
}
