package binnacle.cockpit.fly;

import java.io.File;
import java.io.IOException;
import java.lang.classfile.ClassFile;
import java.lang.classfile.constantpool.PoolEntry;
import java.lang.classfile.constantpool.StringEntry;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The JIT compiler makes an object of each string literal near a method that it compiles, even in branches never taken,
 * and it may come to a rare method after hours. Making them all first leaves nothing to do then.
 */
final class Literals {
    private static final List<String> KEPT = new ArrayList<>();

    private Literals() {}

    /** Those of Binnacle's own classes. */
    static void internAll() throws IOException {
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            if (entry.endsWith(".jar")) {
                try (FileSystem jar = FileSystems.newFileSystem(Path.of(entry))) {
                    internUnder(jar.getPath("binnacle"));
                }
            } else {
                internUnder(Path.of(entry, "binnacle"));
            }
        }
    }

    private static void internUnder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return;
        }
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".class")).toList()) {
                for (PoolEntry constant : ClassFile.of().parse(file).constantPool()) {
                    if (constant instanceof StringEntry literal) {
                        KEPT.add(literal.stringValue().intern());
                    }
                }
            }
        }
    }
}
