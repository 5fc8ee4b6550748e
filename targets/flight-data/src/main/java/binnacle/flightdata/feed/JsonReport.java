package binnacle.flightdata.feed;

import static binnacle.flightdata.feed.Json.*;

import binnacle.flightdata.Quantity;
import binnacle.flightdata.math.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** An inspection's findings for scripts. Keys may be added; none is ever renamed. */
final class JsonReport {
    private JsonReport() {}

    /** The first source's findings stand at the top; a log's further sources follow under "other_sources". */
    static String of(List<Findings> findings) {
        List<String> members = members(findings.getFirst());
        if (findings.size() > 1) {
            members.add(member(
                    "other_sources", array(findings.stream().skip(1).map(found -> object(members(found).stream())))));
        }
        return document(members.stream());
    }

    private static List<String> members(Findings found) {
        Tally tally = found.tally;
        return new ArrayList<>(List.of(
                member("source", string(found.intake.name)),
                member("format", string(found.format())),
                member("attitude_messages", tally.attitudes().messages),
                member("bad_checksums", found.badChecksums()),
                member("duration_s", number(found.durationSeconds())),
                member("pitch_deg", range(tally.attitudes().pitch)),
                member("roll_deg", range(tally.attitudes().roll)),
                member("play_s", number(Units.seconds(found.watchedNanos))),
                member("bytes", found.intake.bytes),
                member("messages", tally.messages),
                member("traffic_reports", tally.trafficReports),
                member(
                        "message_counts",
                        object(tally.messagesByKind.entrySet().stream()
                                .map(kind -> member(kind.getKey(), kind.getValue())))),
                member("quantities", object(found.arrived().stream().map(quantity -> quantity(found, quantity)))),
                member("missing", array(found.missing().stream().map(quantity -> string(Findings.name(quantity))))),
                member("advice", array(found.advice().stream().map(Json::string)))));
    }

    private static String quantity(Findings found, Quantity quantity) {
        Tally.Samples samples = found.samples(quantity);
        Stream<String> marks = found.marks(quantity).entrySet().stream().map(JsonReport::mark);
        return member(
                Findings.name(quantity),
                object(Stream.of(
                        member("samples", samples.count),
                        member("rate_hz", number(found.rateHz(samples.count))),
                        member("range", range(samples)),
                        member("longest_gap_s", number(Units.seconds(samples.longestGapNanos))),
                        member("marked", object(marks)))));
    }

    private static String mark(Map.Entry<? extends Enum<?>, Double> share) {
        return member(Findings.name(share.getKey()), number(share.getValue()));
    }

    private static String range(Tally.Samples samples) {
        return samples.count == 0 ? "null" : pair(samples.lowest, samples.highest);
    }
}
