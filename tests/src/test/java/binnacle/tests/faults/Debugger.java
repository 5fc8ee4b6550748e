package binnacle.tests.faults;

import com.sun.jdi.Bootstrap;
import com.sun.jdi.Method;
import com.sun.jdi.ObjectReference;
import com.sun.jdi.ReferenceType;
import com.sun.jdi.StringReference;
import com.sun.jdi.ThreadReference;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.connect.AttachingConnector;
import com.sun.jdi.connect.Connector;
import com.sun.jdi.event.BreakpointEvent;
import com.sun.jdi.event.EventSet;
import com.sun.jdi.request.BreakpointRequest;
import com.sun.jdi.request.EventRequest;
import java.util.Map;

/** Stops a thread of a test flight at a chosen place, or makes it throw there, so the product needs no hook for that. */
final class Debugger {
    private static final long WAIT_MILLIS = 300_000;

    private final VirtualMachine vm;

    Debugger(int port) throws Exception {
        AttachingConnector socket = Bootstrap.virtualMachineManager().attachingConnectors().stream()
                .filter(connector -> connector.name().endsWith("SocketAttach"))
                .findFirst()
                .orElseThrow();
        Map<String, Connector.Argument> arguments = socket.defaultArguments();
        arguments.get("hostname").setValue("127.0.0.1");
        arguments.get("port").setValue(Integer.toString(port));
        vm = socket.attach(arguments);
    }

    /** Sets a trap at a method's start, for the thread whose name ends so. */
    void trap(String threadName, String className, String methodName) {
        ThreadReference thread = vm.allThreads().stream()
                .filter(each -> each.name().endsWith(threadName))
                .findFirst()
                .orElseThrow();
        for (Method method : type(className).methodsByName(methodName)) {
            if (method.isNative()) {
                continue;
            }
            BreakpointRequest request = vm.eventRequestManager().createBreakpointRequest(method.location());
            request.addThreadFilter(thread);
            request.setSuspendPolicy(EventRequest.SUSPEND_EVENT_THREAD);
            request.enable();
        }
    }

    /** Waits until the thread is in the trap, and removes the trap. The thread stays there until it is resumed. */
    ThreadReference awaitTrapped() throws InterruptedException {
        for (EventSet events = next(); events != null; events = next()) {
            if (events.eventIterator().nextEvent() instanceof BreakpointEvent hit) {
                vm.eventRequestManager().deleteAllBreakpoints();
                return hit.thread();
            }
        }
        throw new AssertionError("the thread never came to the trap");
    }

    void throwIn(String threadName, String className, String methodName) throws Exception {
        trap(threadName, className, methodName);
        ThreadReference thread = awaitTrapped();
        ReferenceType bay = type(TestBay.class.getName());
        thread.stop((ObjectReference) bay.getValue(bay.fieldByName("FAULT")));
        thread.resume();
    }

    /** The amber message that the next frame gives its panel. */
    String caution() throws Exception {
        trap("main", "binnacle.instruments.panel.Panel", "setCaution");
        ThreadReference thread = awaitTrapped();
        String text = ((StringReference) thread.frame(0).getArgumentValues().getFirst()).value();
        thread.resume();
        return text;
    }

    private EventSet next() throws InterruptedException {
        return vm.eventQueue().remove(WAIT_MILLIS);
    }

    private ReferenceType type(String name) {
        return vm.classesByName(name).getFirst();
    }
}
