package binnacle.cockpit.cli;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** Where a user's own instruments are found. */
public final class ClassPathOption {
    @Option(
            names = "--class-path",
            paramLabel = "JAR",
            description = "A jar or folder with instruments of your own. May be repeated.")
    private List<Path> places = new ArrayList<>();

    /** Lets this thread, and those that it starts, find them. */
    public void install() throws IOException {
        if (places.isEmpty()) {
            return;
        }
        URL[] addresses = new URL[places.size()];
        for (int i = 0; i < addresses.length; i++) {
            addresses[i] = places.get(i).toRealPath().toUri().toURL();
        }
        Thread.currentThread()
                .setContextClassLoader(new URLClassLoader(addresses, getClass().getClassLoader()));
    }
}
