package binnacle.tests.mesa;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static java.lang.foreign.ValueLayout.JAVA_FLOAT;
import static java.lang.foreign.ValueLayout.JAVA_INT;

import binnacle.sc.GL;
import binnacle.sc.Picture;
import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Mesa's software OpenGL, current on the thread that made it, with a target like a Binnacle context's. */
@SuppressWarnings("restricted") // Calling a C library is the purpose.
final class OsMesa implements AutoCloseable {
    static final String MISSING = "Mesa is not installed (Debian: apt install libosmesa6)";

    private static final Optional<SymbolLookup> LIBRARY = load();
    private static final Map<String, MethodHandle> FUNCTIONS = new HashMap<>();
    private static final int GL_BGRA = 0x80E1;
    private static final int GL_DITHER = 0x0BD0;
    private static final int GL_RGBA8 = 0x8058;
    private static final int GL_DEPTH24_STENCIL8 = 0x88F0;
    private static final int GL_DEPTH_STENCIL_ATTACHMENT = 0x821A;
    private static final int GL_COLOR_ATTACHMENT0 = 0x8CE0;
    private static final int GL_FRAMEBUFFER = 0x8D40;
    private static final int GL_RENDERBUFFER = 0x8D41;

    /** Holds what is passed to Mesa, which may keep pointers until it is closed. */
    final Arena arena = Arena.ofConfined();

    private final int width;
    private final int height;
    private final Object context;

    /** It draws into a framebuffer object, so that Mesa is not charged for a copy to a window. */
    OsMesa(int width, int height) {
        this.width = width;
        this.height = height;
        context = call(ADDRESS, "OSMesaCreateContextExt", GL.GL_RGBA, 0, 0, 0, MemorySegment.NULL);
        call(JAVA_INT, "OSMesaMakeCurrent", context, arena.allocate(16 * 16 * 4), GL.GL_UNSIGNED_BYTE, 16, 16);
        run("glBindFramebufferEXT", GL_FRAMEBUFFER, 1);
        attach(1, GL_RGBA8, GL_COLOR_ATTACHMENT0);
        attach(2, GL_DEPTH24_STENCIL8, GL_DEPTH_STENCIL_ATTACHMENT);
        run("glViewport", 0, 0, width, height);
        run("glScissor", 0, 0, width, height);
        run("glDisable", GL_DITHER);
        run("glClear", GL.GL_COLOR_BUFFER_BIT | GL.GL_DEPTH_BUFFER_BIT | GL.GL_STENCIL_BUFFER_BIT);
    }

    static boolean isInstalled() {
        return LIBRARY.isPresent();
    }

    /** A call of a function without a result, with its arguments bound: ints, floats, doubles and segments. */
    static MethodHandle bind(String function, Object... arguments) {
        return bind(FunctionDescriptor.ofVoid(layouts(arguments)), function, arguments);
    }

    static void run(MethodHandle call) {
        try {
            call.invokeExact();
        } catch (Throwable e) {
            throw new IllegalStateException(e);
        }
    }

    /** Reads the picture, and fails if Mesa has raised an error. */
    Picture picture() {
        MemorySegment bottomFirst = arena.allocate(JAVA_INT, (long) width * height);
        run("glPixelStorei", GL.GL_PACK_ALIGNMENT, 4);
        run("glReadPixels", 0, 0, width, height, GL_BGRA, GL.GL_UNSIGNED_BYTE, bottomFirst);
        int error = (int) call(JAVA_INT, "glGetError");
        if (error != GL.GL_NO_ERROR) {
            throw new IllegalStateException("Mesa raised GL error 0x" + Integer.toHexString(error));
        }
        int[] pixels = new int[width * height];
        for (int y = 0; y < height; y++) {
            MemorySegment.copy(bottomFirst, JAVA_INT, 4L * width * (height - 1 - y), pixels, y * width, width);
        }
        return Picture.of(width, height, pixels);
    }

    @Override
    public void close() {
        run("OSMesaDestroyContext", context);
        arena.close();
    }

    private void attach(int name, int format, int attachment) {
        run("glBindRenderbufferEXT", GL_RENDERBUFFER, name);
        run("glRenderbufferStorage", GL_RENDERBUFFER, format, width, height);
        run("glFramebufferRenderbuffer", GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, name);
    }

    private static void run(String function, Object... arguments) {
        run(bind(function, arguments));
    }

    private static Object call(MemoryLayout result, String function, Object... arguments) {
        try {
            return bind(FunctionDescriptor.of(result, layouts(arguments)), function, arguments)
                    .invoke();
        } catch (Throwable e) {
            throw new IllegalStateException(function, e);
        }
    }

    private static MethodHandle bind(FunctionDescriptor descriptor, String function, Object[] arguments) {
        if (!FUNCTIONS.containsKey(function)) {
            FUNCTIONS.put(function, Linker.nativeLinker().downcallHandle(address(function), descriptor));
        }
        return MethodHandles.insertArguments(FUNCTIONS.get(function), 0, arguments);
    }

    private static MemorySegment address(String function) {
        return function.startsWith("OSMesa")
                ? LIBRARY.orElseThrow().findOrThrow(function)
                : (MemorySegment)
                        call(ADDRESS, "OSMesaGetProcAddress", Arena.ofAuto().allocateFrom(function));
    }

    private static MemoryLayout[] layouts(Object[] arguments) {
        return Arrays.stream(arguments)
                .map(argument -> switch (argument) {
                    case Integer whole -> JAVA_INT;
                    case Float single -> JAVA_FLOAT;
                    case Double wide -> JAVA_DOUBLE;
                    default -> ADDRESS;
                })
                .toArray(MemoryLayout[]::new);
    }

    private static Optional<SymbolLookup> load() {
        return List.of("libOSMesa.so.8", "libOSMesa.so.6", "libOSMesa.so").stream()
                .flatMap(name -> open(name).stream())
                .findFirst();
    }

    private static Optional<SymbolLookup> open(String library) {
        try {
            return Optional.of(SymbolLookup.libraryLookup(library, Arena.global()));
        } catch (IllegalArgumentException notThere) {
            return Optional.empty();
        }
    }
}
