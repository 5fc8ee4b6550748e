package binnacle.tests.limits;

import static binnacle.flightdata.testing.Wire.*;

import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;

/** Writes input that is past the limits of docs/limits.md. */
final class Excesses {
    private static final String HEAD = "trace 1\nsize 256 256\nframe\n";
    private static final String LIST_THAT_DRAWS = """
            glNewList 1 GL_COMPILE
            glBegin GL_TRIANGLES
            glVertex2f -1 -1
            glVertex2f 3 -1
            glVertex2f -1 3
            glEnd
            """;
    private static final String CALLS_ITSELF_TWICE = "glCallList 1\nglCallList 1\nglEndList\nglCallList 1\n";
    private static final long GIGABYTE = 1L << 30;

    private final Path folder;
    private int files;

    Excesses(Path folder) {
        this.folder = folder;
    }

    List<Excess> all() throws IOException {
        List<Excess> all = new ArrayList<>(traces());
        all.addAll(panels());
        all.addAll(flights());
        return all;
    }

    private List<Excess> traces() throws IOException {
        String render = "render --kernels=scalar --threads=1 --out=a.png ";
        String expands = "GL_OUT_OF_MEMORY in glCallList";
        return List.of(
                new Excess(render + file("trace 1\nsize 8193 1\n"), "line 2: size: '8193' is outside 1 to 8192"),
                new Excess(render + file("trace 1\nsize 8192 8192\nframe\n"), "MB of heap"),
                new Excess(render + file(HEAD + "a".repeat(5_000_000)), "line 4: a word is longer than 1024"),
                new Excess(render + file(HEAD + "glEnd" + " 1".repeat(2_000_000)), "line 4: too many arguments"),
                new Excess(render + sparse(ascii(HEAD), GIGABYTE + 1), "at most 1024 MB"),
                new Excess(render + "/dev/zero", "not text"),
                new Excess(render + file(HEAD + "data a u8 file " + sparse(hex("00"), GIGABYTE)), "512 MB of data"),
                new Excess(render + file(HEAD + "data a u8 file " + sparse(hex("00"), GIGABYTE / 2)), "Java heap"),
                new Excess(render + longDataLine(), "Java heap"),
                new Excess(render + file(HEAD + "glReadPixels 0 0 8192 8192 GL_RGBA GL_UNSIGNED_BYTE"), "MB of heap"),
                new Excess(
                        render + file(HEAD + "glTexImage2D GL_TEXTURE_2D 0 4 8192 1 0 GL_RGBA GL_UNSIGNED_BYTE null"),
                        0,
                        "GL_INVALID_VALUE"),
                new Excess(render + file(HEAD + LIST_THAT_DRAWS + CALLS_ITSELF_TWICE), 0, expands),
                new Excess(
                        render + file(HEAD + LIST_THAT_DRAWS + "glLoadIdentity\n".repeat(9000) + CALLS_ITSELF_TWICE),
                        0,
                        expands));
    }

    private List<Excess> panels() throws IOException {
        return List.of(
                new Excess("fly --size=4097x100 --out=a.png", "4096"),
                new Excess("fly --threads=65 --out=a.png", "from 1 to 64"),
                new Excess("fly --seconds=4001 --out=a.gif", "frames"),
                new Excess("check /dev/zero", "at most 256 kB"),
                new Excess("check " + file("a = " + "[".repeat(250_000)), "Nesting is too deep"),
                new Excess("check " + file("a" + ".a".repeat(120_000) + " = 1"), "Nesting is too deep"),
                new Excess("check " + file("[[page]]\npanel = 'pfd'\n".repeat(33)), "at most 32 times"),
                new Excess(
                        "check " + file("[[page]]\n" + "[[page.instrument]]\nkind = 'hsi'\n".repeat(65)),
                        "at most 64 times"),
                new Excess("check " + file("[[key]]\nkey = 'F1'\naction = 'night'\n".repeat(129)), "at most 128 times"),
                new Excess("check " + file("[[source]]\naddress = 'demo'\n".repeat(17)), "at most 16 times"));
    }

    private List<Excess> flights() throws IOException {
        try (OutputStream bomb = new GZIPOutputStream(Files.newOutputStream(folder.resolve("N00E000.hgt.gz")))) {
            bomb.write(new byte[30_000_000]);
        }
        Files.move(folder.resolve(sparse(hex("00"), 4 * GIGABYTE)), folder.resolve("N00E000.hgt"));
        return List.of(
                new Excess("fly --out=a.png" + " demo".repeat(17), "from 1 to 16"),
                new Excess("inspect " + file("$GPRMC," + "1".repeat(5_000_000)), "not in a known format"),
                new Excess("inspect " + sparse(hex("7E"), 64 * GIGABYTE), "not in a known format"),
                new Excess("inspect " + sparse(join(hex("89"), ascii("BINNACLE LOG\r\n\1")), 64 * GIGABYTE), "damaged"),
                new Excess("inspect N00E000.hgt", "a tile has"),
                new Excess("inspect N00E000.hgt.gz", "a tile has"));
    }

    private String file(String text) throws IOException {
        String name = "file" + files++;
        Files.writeString(folder.resolve(name), text);
        return name;
    }

    private String longDataLine() throws IOException {
        String name = file(HEAD + "data a u8");
        byte[] million = ascii(" 0".repeat(1_000_000));
        for (int i = 0; i < 70; i++) {
            Files.write(folder.resolve(name), million, StandardOpenOption.APPEND);
        }
        return name;
    }

    /** The rest is zeros, which take no room on the disk. */
    private String sparse(byte[] start, long length) throws IOException {
        String name = file("");
        try (RandomAccessFile file = new RandomAccessFile(folder.resolve(name).toFile(), "rw")) {
            file.write(start);
            file.setLength(length);
        }
        return name;
    }
}
