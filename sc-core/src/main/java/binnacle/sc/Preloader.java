package binnacle.sc;

import java.io.IOException;
import java.io.InputStream;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassModel;
import java.lang.classfile.MethodModel;
import java.lang.classfile.constantpool.ClassEntry;
import java.lang.classfile.constantpool.PoolEntry;
import java.lang.classfile.constantpool.StringEntry;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Does ahead of need, once, what the JVM would do on a frame's thread. When it first optimises a method, it makes the string
 * literals of its class and loads the classes in its signature: for a method that runs once a frame, minutes into a flight.
 * A branch that is first taken late loads the classes that it names.
 */
// [impl->req~renderer-allocates-nothing~1]
final class Preloader {
    /** It starts from the callers of the first context, so the display's classes are among them, and not a user's. */
    static final Preloader OF_CALLERS = new Preloader(new Throwable().getStackTrace());

    /** What these name is taken too: ours, and the JDK's mathematics, whose work is done in hidden classes. */
    private static final List<String> FOLLOWED =
            List.of("binnacle/", "java/lang/Math", "java/lang/StrictMath", "java/lang/FdLibm");

    /** Hidden classes behind native memory, system calls and sockets. A JDK that lacks one loses nothing but its bytes. */
    private static final List<String> HIDDEN = List.of(
            "jdk/internal/misc/Unsafe",
            "jdk/internal/foreign/AbstractMemorySegmentImpl",
            "jdk/internal/foreign/abi/SharedUtils",
            "sun/nio/ch/DatagramChannelImpl",
            "sun/nio/ch/NioSocketImpl",
            "sun/nio/ch/SocketChannelImpl");

    /** The JVM forgets an interned string that nothing refers to. */
    final List<String> strings = new ArrayList<>();

    private final ClassLoader loader = Preloader.class.getClassLoader();
    private final StackTraceElement[] roots;
    private boolean done;

    Preloader(StackTraceElement[] roots) {
        this.roots = roots;
    }

    synchronized void run() {
        if (done) {
            return;
        }
        done = true;
        Set<String> seen = new HashSet<>();
        Deque<String> unread = new ArrayDeque<>(HIDDEN);
        for (StackTraceElement root : roots) {
            unread.add(root.getClassName().replace('.', '/'));
        }
        while (!unread.isEmpty()) {
            String name = unread.remove();
            if (seen.add(name) && load(name)) {
                boolean followed = FOLLOWED.stream().anyMatch(name::startsWith);
                if (followed || name.startsWith("java/") || HIDDEN.contains(name)) {
                    read(name, followed, unread);
                }
            }
        }
    }

    /** A class of the JDK needs it too: the JVM asks each loader once for every name. */
    private boolean load(String name) {
        try {
            Class.forName(name.replace('/', '.'), false, loader);
            return true;
        } catch (ClassNotFoundException | LinkageError absent) {
            return false;
        }
    }

    private void read(String name, boolean followed, Deque<String> mentioned) {
        try (InputStream in = loader.getResourceAsStream(name + ".class")) {
            if (in == null) {
                return;
            }
            ClassModel model = ClassFile.of().parse(in.readAllBytes());
            for (PoolEntry entry : model.constantPool()) {
                if (entry instanceof StringEntry literal) {
                    strings.add(literal.stringValue().intern());
                } else if (followed && entry instanceof ClassEntry other) {
                    mentioned.add(other.asInternalName());
                }
            }
            model.superclass().ifPresent(parent -> mentioned.add(parent.asInternalName()));
            if (followed) {
                for (MethodModel method : model.methods()) {
                    addClassesOf(method.methodType().stringValue(), mentioned);
                }
            }
        } catch (IOException | IllegalArgumentException unreadable) {
            // The JVM will do this class's part itself, which costs a few bytes once.
        }
    }

    /** A signature names a class as {@code Ljava/lang/String;}. */
    private static void addClassesOf(String signature, Deque<String> mentioned) {
        for (int start = signature.indexOf('L'), end; start >= 0; start = signature.indexOf('L', end)) {
            end = signature.indexOf(';', start);
            mentioned.add(signature.substring(start + 1, end));
        }
    }
}
