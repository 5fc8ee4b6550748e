package binnacle.flightdata.terrain;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

// [utest->req~runways-read~1]
class RunwayFileTest {
    private static final String TABLE = """
            "id","airport_ref","airport_ident","length_ft","width_ft","surface","lighted","closed","le_ident",\
            "le_latitude_deg","le_longitude_deg","le_elevation_ft","le_heading_degT","le_displaced_threshold_ft",\
            "he_ident","he_latitude_deg","he_longitude_deg","he_elevation_ft","he_heading_degT","he_displaced_threshold_ft"
            1,10,"XNOR",4400,100,"ASP, worn",1,0,"03",42.333,1.404,2620,30,,"21",42.343,1.413,,210,
            2,11,"XSOU",6000,,"GRS",0,0,"09",-16.7,179.99,10,,,"27",-16.7,-179.99,12,,
            3,12,"XSHT",3000,60,"ASP",0,1,"18",10.01,10,5,,,"36",10,10,5,,
            4,13,"XHEL",80,80,"CON",1,0,"H1",,,,,,,,,,,
            """;

    private final List<String> reports = new ArrayList<>();

    @TempDir
    Path folder;

    @Test
    void openRunwaysWithBothEndsAreReadFromSouthToNorth() throws IOException {
        List<Runway> runways = read(TABLE.getBytes(UTF_8));
        assertThat(runways).extracting(Runway::airport).containsExactly("XSOU", "XNOR");
        Runway north = runways.get(1);
        assertThat(north.widthMetres()).isCloseTo(30.48, within(1e-9));
        assertThat(north.first().elevationMetres()).isCloseTo(798.576, within(1e-9));
        assertThat(north.second()).isEqualTo(new Runway.End("21", 42.343, 1.413, Double.NaN));
        assertThat(reports).isEmpty();
    }

    @Test
    void aFileAsEditorsAndSpreadsheetsSaveItReadsLikeACleanOne() throws IOException {
        List<Runway> clean = read(TABLE.getBytes(UTF_8));
        String european = TABLE.replace(',', ';').replace('.', ',').replace("\"09\"", "9");
        for (byte[] saved : List.of(
                ("\uFEFF" + TABLE.replace("\n", "\r\n")).getBytes(UTF_8),
                ("\uFEFF" + TABLE.replace(',', '\t')).getBytes(UTF_16LE),
                ("\uFEFF" + TABLE).getBytes(UTF_16BE),
                TABLE.getBytes(UTF_16LE),
                ("\n \n" + TABLE.toUpperCase(Locale.ROOT).replace("\n", "\r\r") + "\032").getBytes(UTF_8),
                TABLE.replace("\",\"", "\", \"").getBytes(UTF_8),
                european.getBytes(UTF_8))) {
            assertThat(read(saved)).isEqualTo(clean);
        }
        assertThat(reports).isEmpty();
    }

    @Test
    void rowsThatMakeNoSenseAreLeftOutAndNamedInOneLine() throws IOException {
        String bad = TABLE.replace("42.333", "north") + "5,14,XFAR,1,1,,0,0,1,0,0,,,,19,1,0,,,\n";
        assertThat(read(bad.getBytes(UTF_8))).hasSize(1);
        assertThat(reports)
                .singleElement()
                .asString()
                .endsWith(
                        "csv:2: le_latitude_deg must be a number from -90 to 90; that runway is left out, and 1 more");
    }

    @Test
    void anotherKindOfFileIsRefusedInWords() {
        assertThatThrownBy(() -> read("id,ident,name\n".getBytes(UTF_8))).hasMessageContaining("csv:1: has no column");
        assertThatThrownBy(() -> read(new byte[0])).hasMessageEndingWith("is empty");
        assertThatThrownBy(() -> read("x".repeat(200_000).getBytes(UTF_8))).hasMessageContaining("not a table");
        assertThatThrownBy(() -> read(new byte[17 << 20])).hasMessageEndingWith("at most 16 MB");
        assertThatThrownBy(() -> RunwayFile.read(folder, reports::add)).hasMessageEndingWith("is not a file");
    }

    private List<Runway> read(byte[] bytes) throws IOException {
        Runways runways = RunwayFile.read(Files.write(folder.resolve("runways.csv"), bytes), reports::add);
        return IntStream.range(0, runways.countSouthOf(91))
                .mapToObj(runways::get)
                .toList();
    }
}
