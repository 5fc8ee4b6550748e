package binnacle.display.linux;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.foreign.ValueLayout;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;

/**
 * Calls the C library. A call that succeeds allocates nothing.
 *
 * <p>On Linux for x86-64 and ARM, integers and pointers are all passed as machine words, variadic or not, and spare
 * arguments are ignored. So one downcall of six words serves every function, and start-up links one stub only.
 */
final class Libc {
    enum Function {
        OPEN,
        CLOSE,
        IOCTL,
        MMAP,
        MUNMAP,
        READ,
        WRITE,
        PWRITE,
        FSYNC,
        POLL,
        SOCKET,
        SENDTO,
        CLOCK_GETTIME,
        SCHED_GETSCHEDULER,
        SCHED_SETSCHEDULER,
        GETPRIORITY,
        SETPRIORITY
    }

    private static final Map<Function, MemorySegment> ADDRESSES = new EnumMap<>(Function.class);
    private static final MethodHandle CALL = link();

    /** The JDK specialises a method handle at about its 128th call, which allocates. Get that over with now. */
    private static final int WARM_UP_CALLS = 140;

    static {
        SymbolLookup library = Linker.nativeLinker().defaultLookup();
        for (Function function : Function.values()) {
            ADDRESSES.put(function, library.findOrThrow(function.name().toLowerCase(Locale.ROOT)));
        }
        for (int i = 0; i < WARM_UP_CALLS; i++) {
            callOnce(Function.FSYNC, -1, 0, 0, 0, 0, 0);
        }
    }

    private Libc() {}

    @SuppressWarnings("restricted") // Calling C is this class's purpose.
    private static MethodHandle link(Linker.Option... options) {
        Linker linker = Linker.nativeLinker();
        MemoryLayout word = linker.canonicalLayouts().get("long");
        MethodHandle call =
                linker.downcallHandle(FunctionDescriptor.of(word, word, word, word, word, word, word), options);
        MethodType type = call.type().changeReturnType(long.class);
        for (int i = 0; i < type.parameterCount(); i++) {
            type = type.parameterType(i).isPrimitive() ? type.changeParameterType(i, long.class) : type;
        }
        return MethodHandles.explicitCastArguments(call, type);
    }

    /** Calls a function that returns an int and does nothing when it fails. The result is its own, or minus errno. */
    static int call(Function function, long a, long b, long c) {
        return call(function, a, b, c, 0, 0, 0);
    }

    /** Capturing errno makes the JDK allocate, so only a call that has failed is made again to learn the cause. */
    static int call(Function function, long a, long b, long c, long d, long e, long f) {
        int result = (int) callOnce(function, a, b, c, d, e, f);
        if (result >= 0) {
            return result;
        }
        do {
            result = WithErrno.call(function, a, b, c, d, e, f);
        } while (result == -Errno.EINTR);
        return result;
    }

    /** Gives the function's result as it is, with no errno. */
    static long callOnce(Function function, long a, long b, long c, long d, long e, long f) {
        try {
            return (long) CALL.invokeExact(ADDRESSES.get(function), a, b, c, d, e, f);
        } catch (Throwable failure) {
            throw cannotCall(function, failure);
        }
    }

    private static LinkageError cannotCall(Function function, Throwable failure) {
        return new LinkageError("cannot call " + function, failure);
    }

    /** Linked at the first failure. */
    private static final class WithErrno {
        private static final MethodHandle CAPTURING_CALL = link(Linker.Option.captureCallState("errno"));
        private static final MemoryLayout STATE = Linker.Option.captureStateLayout();

        static int call(Function function, long a, long b, long c, long d, long e, long f) {
            try (Arena arena = Arena.ofConfined()) {
                MemorySegment state = arena.allocate(STATE);
                int result = (int) (long) CAPTURING_CALL.invokeExact(ADDRESSES.get(function), state, a, b, c, d, e, f);
                long errnoAt = STATE.byteOffset(MemoryLayout.PathElement.groupElement("errno"));
                return result < 0 ? -state.get(ValueLayout.JAVA_INT, errnoAt) : result;
            } catch (Throwable failure) {
                throw cannotCall(function, failure);
            }
        }
    }
}
