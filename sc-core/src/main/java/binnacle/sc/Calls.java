package binnacle.sc;

import binnacle.sc.state.Call;
import binnacle.sc.state.Dispatcher;
import binnacle.sc.state.Op;

/** The root of a chain of classes, one for each part of the API, that {@link GlContext} gathers into one. */
abstract class Calls {
    final Dispatcher dispatcher;

    Calls(Dispatcher dispatcher) {
        this.dispatcher = dispatcher;
    }

    final Call call(Op op) {
        return dispatcher.start(op);
    }

    final int run(Call call) {
        return dispatcher.run(call);
    }
}
