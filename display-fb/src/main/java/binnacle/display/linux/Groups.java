package binnacle.display.linux;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;

/** Says how to get at a device that is closed to this user. */
final class Groups {
    private Groups() {}

    static String adviceFor(Path device) {
        try {
            return advice(
                    Files.readAttributes(device, PosixFileAttributes.class)
                            .group()
                            .getName(),
                    System.getProperty("user.name", "USER"));
        } catch (IOException | UnsupportedOperationException e) {
            return "";
        }
    }

    static String advice(String group, String user) {
        return group.equals("root") || group.equals("0")
                ? "; only root may use it: the binnacle package has udev rules that give it to a group"
                : "; join the group " + group + " (sudo usermod -aG " + group + " " + user + ") and log in again";
    }
}
