package binnacle.cockpit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassModel;
import java.lang.classfile.Instruction;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class OldJarTest {
    @TempDir
    Path folder;

    private static Path picocli() throws Exception {
        return Path.of(CommandLine.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
    }

    private static List<String> operations(ClassModel model) {
        return model.methods().stream()
                .flatMap(method -> method.code().stream())
                .flatMap(code -> code.elementStream())
                .flatMap(element -> element instanceof Instruction instruction
                        ? Stream.of(instruction.opcode().name())
                        : Stream.empty())
                .toList();
    }

    @Test
    void picoclisClassesKeepTheirInstructionsAndPassTheNewVerifier() throws Exception {
        OldJar.renew(picocli(), folder);

        try (FileSystem before = FileSystems.newFileSystem(picocli());
                FileSystem after =
                        FileSystems.newFileSystem(folder.resolve(picocli().getFileName()));
                Stream<Path> files = Files.list(before.getPath("/picocli"))) {
            assertThat(files.toList()).hasSizeGreaterThan(100).allSatisfy(file -> {
                ClassModel old = ClassFile.of().parse(file);
                ClassModel renewed = ClassFile.of().parse(after.getPath(file.toString()));
                assertThat(old.majorVersion()).as("while picocli needs it").isEqualTo(ClassFile.JAVA_5_VERSION);
                assertThat(renewed.majorVersion()).isEqualTo(ClassFile.JAVA_7_VERSION);
                assertThat(ClassFile.of().verify(renewed)).isEmpty();
                assertThat(operations(renewed)).isEqualTo(operations(old));
            });
        }
    }

    @Test
    void aFailureLeavesNoJarToHideTheOldOne() throws Exception {
        Path jar = Files.copy(picocli(), folder.resolve("picocli.jar"));
        breakAClass(jar);
        Path renewed = folder.resolve("renewed");

        assertThatThrownBy(() -> OldJar.renew(jar, renewed)).isInstanceOf(IllegalArgumentException.class);

        assertThat(renewed).isDirectoryNotContaining("glob:**.jar");
    }

    private static void breakAClass(Path jar) throws IOException {
        try (FileSystem contents = FileSystems.newFileSystem(jar)) {
            Files.writeString(contents.getPath("/picocli/Broken.class"), "not a class");
        }
    }
}
