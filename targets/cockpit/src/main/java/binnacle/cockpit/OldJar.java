package binnacle.cockpit;

import static java.lang.classfile.ClassHierarchyResolver.ofResourceParsing;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassFileVersion;
import java.lang.classfile.ClassModel;
import java.lang.classfile.ClassTransform;
import java.lang.classfile.CodeTransform;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * A step in archiving classes. The JVM archives no class from before Java 6, as picocli's are, and loading those takes a
 * fifth of the start-up. This gives a copy the stack maps and the version of Java 7, and changes no instruction.
 */
final class OldJar {
    private static final ClassFile FORMAT = ClassFile.of(
            ClassFile.StackMapsOption.GENERATE_STACK_MAPS,
            ClassFile.ClassHierarchyResolverOption.of(ofResourceParsing(ClassLoader.getSystemClassLoader())));

    private static final ClassTransform RENEWAL = ClassTransform.transformingMethodBodies(CodeTransform.ACCEPT_ALL)
            .andThen((builder, element) -> builder.with(
                    element instanceof ClassFileVersion ? ClassFileVersion.of(ClassFile.JAVA_7_VERSION, 0) : element));

    private OldJar() {}

    /** The arguments are a jar on the class path, and a folder for its copy. */
    public static void main(String[] arguments) throws IOException {
        renew(Path.of(arguments[0]), Path.of(arguments[1]));
    }

    /** After a failure the folder holds no jar. */
    static void renew(Path jar, Path folder) throws IOException {
        Path copy = Files.createDirectories(folder).resolve("unfinished");
        try (ZipFile old = new ZipFile(jar.toFile());
                ZipOutputStream renewed = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(copy)))) {
            for (ZipEntry entry : Collections.list(old.entries())) {
                byte[] contents = old.getInputStream(entry).readAllBytes();
                renewed.putNextEntry(new ZipEntry(entry.getName()));
                renewed.write(entry.getName().endsWith(".class") ? renewClass(contents) : contents);
            }
        }
        Files.move(copy, folder.resolve(jar.getFileName()), StandardCopyOption.ATOMIC_MOVE);
    }

    private static byte[] renewClass(byte[] contents) {
        ClassModel model = FORMAT.parse(contents);
        return model.majorVersion() < ClassFile.JAVA_6_VERSION ? FORMAT.transformClass(model, RENEWAL) : contents;
    }
}
