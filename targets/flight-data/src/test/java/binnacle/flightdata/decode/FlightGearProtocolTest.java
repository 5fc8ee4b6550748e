package binnacle.flightdata.decode;

import static binnacle.flightdata.Quantity.*;
import static binnacle.flightdata.Reason.*;
import static binnacle.flightdata.testing.Wire.*;
import static org.assertj.core.api.Assertions.*;

import binnacle.flightdata.FlightState;
import binnacle.flightdata.testing.States;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

// [utest->req~formats~1]
class FlightGearProtocolTest {
    @Test
    void theShippedFileAsksForWhatTheDecoderReads() throws Exception {
        List<String> expected = new ArrayList<>(List.of("/sim/time/elapsed-sec"));
        Arrays.stream(FlightGearDecoder.FIELDS).map(Field::name).forEach(expected::add);
        expected.addAll(List.of(FlightGearDecoder.NEEDLES));
        assertThat(chunks().stream().map(chunk -> child(chunk, "node"))).containsExactlyElementsOf(expected);
    }

    @Test
    void aLineWrittenAsTheFileSaysIsRead() throws Exception {
        Map<String, Double> properties = Map.of(
                "/orientation/pitch-deg",
                -7.25,
                "/position/longitude-deg",
                -122.3571234,
                "/accelerations/pilot/z-accel-fps_sec",
                -64.348,
                "/engines/engine/oil-temperature-degf",
                212.0,
                "/instrumentation/nav/in-range",
                1.0,
                "/instrumentation/nav/heading-needle-deflection-norm",
                0.5);
        List<String> fields = new ArrayList<>();
        for (Element chunk : chunks()) {
            Double value = properties.getOrDefault(child(chunk, "node"), 0.0);
            Object typed = child(chunk, "type").equals("int") ? (Object) value.intValue() : value;
            fields.add(String.format(Locale.ROOT, child(chunk, "format"), typed));
        }
        byte[] line = ascii(String.join(",", fields) + "\n");
        Decoder decoder = Format.FLIGHTGEAR.newDecoder(0);
        Message message = new Message();
        decoder.write(line, 0, line.length);
        assertThat(decoder.next(message)).isTrue();
        FlightState state = new FlightState();
        for (int i = 0; i < message.count(); i++) {
            state.set(message.quantity(i), message.value(i), message.failure(i), 0);
        }
        States.assertState(state)
                .has(PITCH_DEG, -7.25)
                .has(LONGITUDE_DEG, -122.3571234, 1e-9)
                .has(LOAD_G, 2)
                .has(OIL_TEMPERATURE_C, 100)
                .has(COURSE_DEVIATION, 0.5)
                .is(GLIDESLOPE_DEVIATION, SENSOR_INVALID);
    }

    private static List<Element> chunks() throws Exception {
        Path file = Path.of(System.getProperty("binnacle.root"), "targets/flight-data/flightgear/binnacle.xml");
        NodeList nodes = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(file.toFile())
                .getElementsByTagName("chunk");
        List<Element> chunks = new ArrayList<>();
        for (int i = 0; i < nodes.getLength(); i++) {
            chunks.add((Element) nodes.item(i));
        }
        return chunks;
    }

    private static String child(Element chunk, String name) {
        return chunk.getElementsByTagName(name).item(0).getTextContent();
    }
}
