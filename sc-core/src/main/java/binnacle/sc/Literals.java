package binnacle.sc;

import java.io.IOException;
import java.io.InputStream;
import java.lang.classfile.ClassFile;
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
 * Makes the string literals of Binnacle's classes ahead of need, once. When the JVM first optimises
 * a method, it makes all those of its class on the thread that called it: for a method that runs once a frame, minutes into
 * a flight. A string that is interned already costs nothing then.
 */
// [impl->req~renderer-allocates-nothing~1]
final class Literals {
    /** It starts from the callers of the first context, so the display's classes are among them, and not a user's. */
    static final Literals OF_CALLERS = new Literals(new Throwable().getStackTrace());

    /** Ours, and the JDK's mathematics, which instruments call too seldom for it to be optimised early. */
    private static final List<String> PREFIXES =
            List.of("binnacle/", "java/lang/Math", "java/lang/StrictMath", "java/lang/FdLibm");

    /** The JVM forgets an interned string that nothing refers to. */
    final List<String> strings = new ArrayList<>();

    private final StackTraceElement[] roots;
    private boolean interned;

    Literals(StackTraceElement[] roots) {
        this.roots = roots;
    }

    synchronized void intern() {
        if (interned) {
            return;
        }
        interned = true;
        Set<String> seen = new HashSet<>();
        Deque<String> unread = new ArrayDeque<>();
        for (StackTraceElement root : roots) {
            unread.add(root.getClassName().replace('.', '/'));
        }
        while (!unread.isEmpty()) {
            String name = unread.remove();
            if (PREFIXES.stream().anyMatch(name::startsWith) && seen.add(name)) {
                read(name, unread);
            }
        }
    }

    private void read(String name, Deque<String> mentioned) {
        try (InputStream in = Literals.class.getClassLoader().getResourceAsStream(name + ".class")) {
            if (in == null) {
                return;
            }
            for (PoolEntry entry : ClassFile.of().parse(in.readAllBytes()).constantPool()) {
                if (entry instanceof StringEntry literal) {
                    strings.add(literal.stringValue().intern());
                } else if (entry instanceof ClassEntry other) {
                    mentioned.add(other.asInternalName());
                }
            }
        } catch (IOException | IllegalArgumentException unreadable) {
            // The JVM will make this class's strings itself, which costs a few bytes once.
        }
    }
}
