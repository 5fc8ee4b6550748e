package binnacle.cockpit.fly;

import binnacle.cockpit.controls.Origin;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Where settings and logs are kept. Under systemd that is $STATE_DIRECTORY, a board's one writable folder. */
final class StateFolder {
    private StateFolder() {}

    /** Live flights have a file of their own, so that playing with a replay never changes the altimeter in flight. */
    static Path settingsFile(Origin origin) {
        return folder().resolve(origin == Origin.LIVE ? "live.settings" : "replay.settings");
    }

    static Path forLog(Path file) {
        Path service = variable("STATE_DIRECTORY");
        return service == null ? file : service.resolve(file);
    }

    private static Path folder() {
        Path service = variable("STATE_DIRECTORY");
        if (service != null) {
            return service;
        }
        Path user = variable("XDG_STATE_HOME");
        if (user != null) {
            return user.resolve("binnacle");
        }
        Path home = variable("HOME");
        return (home == null ? Path.of(System.getProperty("user.home")) : home).resolve(".local/state/binnacle");
    }

    private static @Nullable Path variable(String name) {
        String value = System.getenv(name);
        return value == null || value.isEmpty() ? null : Path.of(value);
    }
}
