package binnacle.instruments.panel;

import binnacle.flightdata.FlightState;
import binnacle.flightdata.Quantity;
import binnacle.flightdata.Traffic;
import binnacle.instruments.Aircraft;
import binnacle.instruments.Limits;
import binnacle.instruments.Quantities;
import binnacle.instruments.Severity;
import binnacle.instruments.canvas.Text;
import java.util.ArrayList;
import java.util.List;

/** Watches every limit, and the traffic receiver's alerts, whichever page is showing. */
// [impl->req~alerts~1]
final class Alerts {
    private final Limits[] watched;
    private final String[] names;
    private final boolean[] low;
    /** Traffic, which comes first as it can least wait, and then one for each limit. */
    private final Alert[] alerts;

    Alerts(Aircraft aircraft) {
        List<Limits> alerting = new ArrayList<>();
        for (Quantity quantity : Quantity.values()) {
            if (aircraft.hasLimits(quantity) && aircraft.limits(quantity).canAlert()) {
                alerting.add(aircraft.limits(quantity));
            }
        }
        watched = alerting.toArray(new Limits[0]);
        names = new String[watched.length];
        low = new boolean[watched.length];
        alerts = new Alert[watched.length + 1];
        for (int i = 0; i < watched.length; i++) {
            names[i] = Quantities.label(watched[i].quantity());
            alerts[i + 1] = new Alert();
        }
        alerts[0] = new Alert();
    }

    void update(FlightState state) {
        for (int i = 0; i < watched.length; i++) {
            Limits limits = watched[i];
            double value = state.value(limits.quantity());
            // Losing the sensor does not mend the engine: the alert stays, and says that its data is lost.
            if (!Double.isNaN(value)) {
                low[i] = value < limits.cautionBelow() || value < limits.warningBelow();
                alerts[i + 1].update(limits.severity(value), state.timeNanos());
            } else if (Double.isInfinite(state.ageSeconds(limits.quantity()))) {
                alerts[i + 1].update(Severity.NORMAL, state.timeNanos());
            }
        }
        alerts[0].update(hasAlert(state.traffic()) ? Severity.CAUTION : Severity.NORMAL, state.timeNanos());
    }

    int count() {
        return alerts.length;
    }

    Alert get(int index) {
        return alerts[index];
    }

    Text describe(int index, FlightState state, Text text) {
        if (index == 0) {
            return text.add("TRAFFIC");
        }
        boolean lost = !state.isUsable(watched[index - 1].quantity());
        return text.add(names[index - 1]).add(lost ? " LOST" : low[index - 1] ? " LOW" : " HIGH");
    }

    /** The worst that the pilot has not yet answered. */
    Severity waiting() {
        Severity worst = Severity.NORMAL;
        for (Alert alert : alerts) {
            if (alert.isWaiting() && alert.severity().compareTo(worst) > 0) {
                worst = alert.severity();
            }
        }
        return worst;
    }

    void acknowledge() {
        for (Alert alert : alerts) {
            alert.acknowledge();
        }
    }

    private static boolean hasAlert(Traffic traffic) {
        for (int i = 0; i < traffic.count(); i++) {
            if (traffic.get(i).isAlert()) {
                return traffic.reason().validity().isUsable();
            }
        }
        return false;
    }
}
