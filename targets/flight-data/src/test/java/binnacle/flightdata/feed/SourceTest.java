package binnacle.flightdata.feed;

import static binnacle.flightdata.Quantity.*;
import static binnacle.flightdata.testing.Wire.*;
import static org.assertj.core.api.Assertions.*;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            udp:4000                   | UDP    | ''           | 4000   | ''
            UDP:127.0.0.1:4000         | UDP    | 127.0.0.1    | 4000   | ,bind=127.0.0.1
            udp://[::1]:4000,From=::1  | UDP    | [::1]        | 4000   | ,bind=[::1],from=::1
            tcp:gateway:3490           | TCP    | gateway      | 3490   | ,format=fix-gateway
            xplane:sim                 | XPLANE | sim          | 49000  | ,format=xplane
            serial:/dev/ttyUSB0:9600   | SERIAL | /dev/ttyUSB0 | 9600   | ''
            serial:/dev/usb-0:1.0      | SERIAL | /dev/usb-0:1.0 | 115200 | ''
            -,format=NMEA              | STDIN  | ''           | 0      | ,format=nmea
            a,b.txt,stale_attitude=0.5 | FILE   | a,b.txt      | 0      | ,stale-attitude=0.5
            """)
    void sourcesAreReadAsTyped(String text, Address.Kind kind, String place, int number, String options)
            throws IOException {
        Source source = Source.parse(text);
        assertThat(source.address()).isEqualTo(new Address(kind, place, number));
        assertThat(source.options()).hasToString(options);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            udp:                     | udp:: it needs a port from 1 to 65535
            udp:70000                | udp:70000: it needs a port
            tcp:host                 | tcp:host: it needs a port
            tcp::5760                | tcp::5760: it needs a host
            serial:/dev/ttyS0:fast   | serial:/dev/ttyS0:fast: it needs a device and a baud rate
            udp:4000,form=nmea       | udp:4000: there is no option 'form'
            udp:4000,format=gdl      | udp:4000: format is 'gdl', but must be one of gdl90, mavlink
            udp:4000,from=stratux    | udp:4000: from is 'stratux', but must be an IP address
            udp:4000,stale-systems=0 | udp:4000: stale-systems is '0', but must be seconds from 0.05 to 600
            -,level-roll=NaN         | -: level-roll is 'NaN', but must be degrees
            -,from=127.0.0.1         | -: bind and from are options of a udp: source only
            """)
    void aMistakeIsNamed(String text, String message) {
        assertThatThrownBy(() -> Source.parse(text))
                .isInstanceOf(SourceException.class)
                .hasMessageStartingWith(message);
    }

    @Test
    void aFileMayHaveAnyName() throws IOException {
        Path file = Files.write(folder.resolve("12:00,speed=1 \"x\".txt"), garminLog(0, 10));
        try (Feed feed = Bench.open(file + ",format=g5")) {
            Bench.at(feed, 0.5).has(PITCH_DEG, 0.4);
        }
        assertThat(Inspection.of(Source.parse(file.toString()), 0).json()).contains("speed=1 \\u0022x\\u0022.txt\",");
        assertThat(Source.parse("a.txt,format=g5").relativeTo(folder)).hasToString(folder + "/a.txt,format=g5");
    }

    @Test
    void aFileThatCannotBePlayedIsRefusedWithItsCause() throws IOException {
        Path garmin = Files.write(folder.resolve("garmin"), garminLog(0, 10));
        assertThatThrownBy(() -> Bench.open(folder)).hasMessage(folder + ": this is a folder, not a recording");
        assertThatThrownBy(() -> Bench.open(folder.resolve("gone"))).hasMessageEndingWith("gone: no such file");
        assertThatThrownBy(() -> Bench.open("upd:4000")).hasMessageContaining("links begin with udp:");
        assertThatThrownBy(() -> Bench.play(folder)).hasMessageEndingWith("it is empty");
        assertThatThrownBy(() -> Bench.play(folder, ascii("time,pitch\n1,2\n")))
                .hasMessageContaining("not in a known format");
        assertThatThrownBy(() -> Bench.open(garmin + ",format=nmea")).hasMessageContaining("it holds no nmea messages");
    }

    // [utest->req~inspection~1]
    @Test
    void anInspectionSaysWhatArrivesHowOftenAndWhatIsMissing() throws IOException {
        Path file =
                Files.write(folder.resolve("gap"), join(garminLog(0, 50), ascii("=11damaged\n"), garminLog(10, 101)));
        Inspection inspection = Inspection.of(Source.parse(file.toString()), 0);
        assertThat(inspection.text())
                .contains("Format:   garmin-g3x", "151 attitude", "1 bad checksums")
                .containsPattern("pitch_deg +7.6 +0.00 +10.00 +5.1 +LINK LOST 20.4 %, UNSTEADY 1.5 %")
                .containsPattern("(?s)Never sent:.* latitude_deg");
        assertThat(inspection.json())
                .contains("\"duration_s\": 20,", "\"pitch_deg\": [0, 10],", "\"roll_deg\": [0, 0],");
    }
}
