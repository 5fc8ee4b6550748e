package binnacle.desktop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** An X server whose screen is a file, with xdotool for a user. */
final class VirtualDesktop {
    private static final int BYTES_A_LINE_AT = 48;
    private static final int COLOUR_COUNT_AT = 76;
    private static final int BYTES_A_COLOUR = 12;

    private final Process server;
    private final Path screen;
    private final String display;

    VirtualDesktop(Path folder) throws IOException {
        assumeTrue(isInstalled("Xvfb") && isInstalled("xdotool"), "needs the packages xvfb and xdotool");
        Path awt = Path.of(System.getProperty("java.home"), "lib/libawt_xawt.so");
        assumeTrue(Files.exists(awt), "needs a JDK that is not headless");
        screen = folder.resolve("Xvfb_screen0");
        String command = "Xvfb -displayfd 1 -nolisten tcp -nocursor -noreset -screen 0 640x480x24 -fbdir .";
        server = new ProcessBuilder(command.split(" "))
                .directory(folder.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        display = ":" + server.inputReader().readLine();
    }

    ProcessBuilder program(List<String> command) {
        ProcessBuilder program = new ProcessBuilder(command);
        program.environment().put("DISPLAY", display);
        return program;
    }

    void user(String doings) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(doings.split(" ")));
        command.addFirst("xdotool");
        assertThat(program(command).start().waitFor()).as(doings).isZero();
    }

    /** The top left corner of the screen, where a window lies when there is no window manager. */
    int[] pixels(int width, int height) throws IOException {
        ByteBuffer file = ByteBuffer.wrap(Files.readAllBytes(screen));
        int start = file.getInt(0) + file.getInt(COLOUR_COUNT_AT) * BYTES_A_COLOUR;
        int stride = file.getInt(BYTES_A_LINE_AT);
        file.order(ByteOrder.nativeOrder());
        int[] pixels = new int[width * height];
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = 0xFF000000 | file.getInt(start + i / width * stride + i % width * Integer.BYTES);
        }
        return pixels;
    }

    void stop() throws InterruptedException {
        server.destroy();
        server.waitFor();
    }

    private static boolean isInstalled(String program) {
        return Stream.of(System.getenv("PATH").split(":")).anyMatch(bin -> Files.isExecutable(Path.of(bin, program)));
    }
}
