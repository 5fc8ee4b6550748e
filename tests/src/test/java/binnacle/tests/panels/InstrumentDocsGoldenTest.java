package binnacle.tests.panels;

import static org.assertj.core.api.Assertions.assertThat;

import binnacle.flightdata.Quantity;
import binnacle.instruments.Aircraft;
import binnacle.instruments.Limits;
import binnacle.instruments.Options;
import binnacle.instruments.Units;
import binnacle.instruments.panel.Catalog;
import binnacle.sc.Picture;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InstrumentDocsGoldenTest {
    private static final Pattern EXAMPLE =
            Pattern.compile("(?s)```java\\R(package .*?public final class (\\w+).*?)```");

    @Test
    void theExampleInstrumentCompilesAndDrawsItsPicture(@TempDir Path folder) throws Exception {
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", folder.toString()));
        for (Matcher example = EXAMPLE.matcher(page("canvas.md")); example.find(); ) {
            arguments.add(Files.writeString(folder.resolve(example.group(2) + ".java"), example.group(1))
                    .toString());
        }
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)))
                .isZero();

        ClassLoader usual = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, usual)) {
            Thread.currentThread().setContextClassLoader(loader);
            Picture picture = (Picture)
                    loader.loadClass("example.Snapshot").getMethod("draw").invoke(null);
            Stand.goldens("docs/images").check("angle-of-attack", picture);
        } finally {
            Thread.currentThread().setContextClassLoader(usual);
        }
    }

    @Test
    void theReferenceNamesEveryKindKeyAndValue() throws IOException {
        Options options = new Options(Map.of());
        Catalog.KINDS.forEach(kind -> Catalog.create(kind, options));
        Units.from(options);
        Aircraft.from(options);
        Limits.from(Quantity.LOAD_G, options);
        List<String> names = new ArrayList<>(Catalog.KINDS);
        names.addAll(options.keys());
        for (Quantity quantity : Quantity.values()) {
            names.add(Options.nameOf(quantity).replaceAll("(cht|egt)-\\d", "$1-1"));
        }
        String page = page("instruments.md");
        assertThat(names).filteredOn(name -> !page.contains("`" + name + "`")).isEmpty();
    }

    private static String page(String name) throws IOException {
        return Files.readString(Stand.ROOT.resolve("docs").resolve(name));
    }
}
