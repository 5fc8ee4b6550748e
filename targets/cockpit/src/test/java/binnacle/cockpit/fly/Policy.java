package binnacle.cockpit.fly;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** How Linux schedules a thread of this process. */
enum Policy {
    USUAL,
    REAL_TIME,
    IDLE,
    ENDED;

    /** In a thread's {@code stat}, counted from the field after its name. */
    private static final int FIELD = 38;

    static Policy of(int thread) {
        try {
            String stat = Files.readString(Path.of("/proc/self/task/" + thread, "stat"));
            return switch (stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1)[FIELD]) {
                case "1" -> REAL_TIME;
                case "5" -> IDLE;
                default -> USUAL;
            };
        } catch (IOException ended) {
            return ENDED;
        }
    }
}
