package binnacle.cockpit;

import static java.lang.constant.ConstantDescs.CD_int;
import static java.lang.constant.ConstantDescs.CD_void;

import java.io.IOException;
import java.io.InputStream;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassTransform;
import java.lang.classfile.CodeTransform;
import java.lang.classfile.instruction.ReturnInstruction;
import java.lang.constant.ClassDesc;
import java.lang.constant.MethodTypeDesc;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs a program in a JVM whose output kernel gets one bit of one pixel wrong, as a bad core or compiler might. */
public final class FaultyKernel {
    /** In a picture this wide, the pixel is wrong in every frame. In any other it is wrong once. */
    public static final int ALWAYS_WRONG_WIDTH = 192;

    private static boolean struck;

    private FaultyKernel() {}

    /** The kernel is {@code ScalarOutput} or {@code VectorOutput}. Only the first JIT compiler runs, so nothing warms up. */
    public static Run run(String kernel, Path folder, Class<?> program, String... arguments) throws Exception {
        spoil("binnacle/sc/output/" + kernel + ".class", folder);
        List<String> command = new ArrayList<>(List.of(
                System.getProperty("java.home") + "/bin/java",
                "--add-modules=jdk.incubator.vector",
                "--enable-native-access=ALL-UNNAMED",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "--class-path=" + folder + ":" + System.getProperty("java.class.path"),
                program.getName()));
        command.addAll(List.of(arguments));
        Path err = folder.resolve("stderr");
        Process process =
                new ProcessBuilder(command).redirectError(err.toFile()).start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Run(process.waitFor(), out, Files.readString(err));
    }

    /** The spoilt kernel calls this whenever it has stored a tile, with the first pixel of its lowest row. */
    public static void stored(int[] pixels, int offset, int width) {
        if (width == ALWAYS_WRONG_WIDTH ? offset == 63 * width + 64 : !struck) {
            pixels[offset] ^= 1;
            struck = true;
        }
    }

    private static void spoil(String classFile, Path folder) throws IOException {
        try (InputStream in = ClassLoader.getSystemResourceAsStream(classFile)) {
            byte[] spoilt = callAfterStore(in.readAllBytes());
            Files.createDirectories(folder.resolve(classFile).getParent());
            Files.write(folder.resolve(classFile), spoilt);
        }
    }

    private static byte[] callAfterStore(byte[] classBytes) {
        CodeTransform callBeforeReturn = (code, element) -> {
            if (element instanceof ReturnInstruction) {
                code.aload(code.parameterSlot(3))
                        .iload(code.parameterSlot(4))
                        .iload(code.parameterSlot(5))
                        .invokestatic(
                                ClassDesc.of(FaultyKernel.class.getName()),
                                "stored",
                                MethodTypeDesc.of(CD_void, CD_int.arrayType(), CD_int, CD_int));
            }
            code.with(element);
        };
        return ClassFile.of()
                .transformClass(
                        ClassFile.of().parse(classBytes),
                        ClassTransform.transformingMethodBodies(
                                method -> method.methodName().equalsString("store"), callBeforeReturn));
    }
}
