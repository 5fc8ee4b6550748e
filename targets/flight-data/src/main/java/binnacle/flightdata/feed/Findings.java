package binnacle.flightdata.feed;

import binnacle.flightdata.FlightState;
import binnacle.flightdata.Quantity;
import binnacle.flightdata.Reason;
import binnacle.flightdata.decode.Format;
import binnacle.flightdata.math.Units;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What an inspection learns of one source: its messages, and what a display would have made of them. */
final class Findings {
    final Intake intake;
    final Tally tally = new Tally();
    /** Empty unless the link is down. */
    String linkProblem = "";

    boolean live;
    boolean transmits;
    long droppedBytes;
    long watchedNanos;

    private final FlightState state = new FlightState();
    private final Map<Quantity, Map<Reason, Long>> nanosByReason = new EnumMap<>(Quantity.class);
    private long sampledNanos;

    Findings(Intake intake) {
        this.intake = intake;
        intake.tally = tally;
    }

    /** Takes the state at this moment to stand for the next {@code spanNanos}. */
    void watch(long nanos, long spanNanos) {
        intake.tracker.fill(nanos, state);
        sampledNanos += spanNanos;
        for (Quantity quantity : tally.samples.keySet()) {
            nanosByReason
                    .computeIfAbsent(quantity, key -> new EnumMap<>(Reason.class))
                    .merge(state.reason(quantity), spanNanos, Long::sum);
        }
    }

    static String name(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    String format() {
        return intake.format != null
                ? intake.format.label()
                : tally.messages > 0 && intake.bytes == 0 ? "demo" : "unknown";
    }

    long badChecksums() {
        return intake.decoder == null ? 0 : intake.decoder.badChecksums();
    }

    /** By the times written in the messages; where there are none, or they go back, the time that it takes to play. */
    double durationSeconds() {
        long written = tally.writtenDurationNanos();
        return Units.seconds(written >= 0 && !live ? written : watchedNanos);
    }

    /** Those that came with a value, or that the source declared to have failed. */
    List<Quantity> arrived() {
        return List.of(Quantity.values()).stream().filter(this::hasArrived).toList();
    }

    List<Quantity> missing() {
        return List.of(Quantity.values()).stream()
                .filter(quantity -> !hasArrived(quantity))
                .toList();
    }

    Tally.Samples samples(Quantity quantity) {
        return tally.samples.getOrDefault(quantity, new Tally.Samples());
    }

    double rateHz(long count) {
        return watchedNanos == 0 ? 0 : count / Units.seconds(watchedNanos);
    }

    /** The share of the time, from 0 to 1, for each reason that the quantity was marked or crossed out. */
    Map<Reason, Double> marks(Quantity quantity) {
        Map<Reason, Double> shares = new EnumMap<>(Reason.class);
        nanosByReason.getOrDefault(quantity, Map.of()).forEach((reason, nanos) -> {
            if (reason != Reason.NONE) {
                shares.put(reason, nanos / (double) sampledNanos);
            }
        });
        return shares;
    }

    /** The likely causes of what is crossed out, as sentences. */
    List<String> advice() {
        List<String> advice = new ArrayList<>();
        if (!linkProblem.isEmpty()) {
            advice.add("The link is down: " + linkProblem + ".");
        }
        if (tally.messages == 0) {
            advice.add(
                    intake.bytes == 0
                            ? "Nothing arrives. Check the power, the cable or network, and the address that the device sends to."
                            : "Bytes arrive, but no message can be read. Check the baud rate and the device's output format.");
            return advice;
        }
        if (badChecksums() * 100 > tally.messages) {
            advice.add("Many messages are damaged. Check the wiring, and that the baud rate can carry them all.");
        }
        if (droppedBytes > 0) {
            advice.add("More arrives than can be read, and " + droppedBytes
                    + " bytes were dropped. The option from= shuts out other senders.");
        }
        long silentPercent = Math.round(100 * silentShare());
        if (silentPercent > 0) {
            advice.add("The source was silent for " + silentPercent
                    + " % of the time. Check its power, and the cable or the radio's range.");
        }
        if (samples(Quantity.PITCH_DEG).count == 0) {
            advice.add(whyNoAttitude());
        } else if (marks(Quantity.PITCH_DEG).getOrDefault(Reason.SLOW_DATA, 0.0) > 0.5) {
            advice.add("Attitude comes too seldom to fly by. Raise its rate to 5 Hz or more.");
        }
        if (marks(Quantity.LATITUDE_DEG).containsKey(Reason.NO_GPS_FIX)) {
            advice.add("The GPS had no fix for some or all of the time.");
        }
        return advice;
    }

    private boolean hasArrived(Quantity quantity) {
        return samples(quantity).count > 0
                || marks(quantity).keySet().stream()
                        .anyMatch(reason -> reason != Reason.NOT_SENT && reason != Reason.NO_LINK);
    }

    private double silentShare() {
        return arrived().stream()
                .mapToDouble(quantity -> marks(quantity).getOrDefault(Reason.LINK_LOST, 0.0))
                .max()
                .orElse(0);
    }

    private String whyNoAttitude() {
        if (samples(Quantity.PITCH_DEG).voided > 0) {
            return "The source sends its attitude as invalid. A Stratux does so until its sensors, and often its GPS, are ready.";
        }
        if (intake.format != Format.MAVLINK && intake.format != Format.MAVLINK_TLOG) {
            return "This source sends no attitude. Add one that does.";
        }
        return transmits
                ? "The autopilot sends no attitude, although it is asked to. Check the wire to it, and its stream rates."
                : "The autopilot sends no attitude, and cannot be asked to over a link that only receives. Set its stream rates.";
    }
}
