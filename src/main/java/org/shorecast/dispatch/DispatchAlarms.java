package org.shorecast.dispatch;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.shorecast.alarms.Alarms;
import org.shorecast.database.Sql;
import org.shorecast.messages.Outcome;
import org.shorecast.stations.Station;
import org.springframework.stereotype.Component;

/** Tells the operator when a station's messages are not going out as they should. */
@Component
class DispatchAlarms {
    private static final int IN_A_ROW = 3;

    private final Alarms alarms;

    DispatchAlarms(Alarms alarms) {
        this.alarms = alarms;
    }

    /** @param backlog whether messages have been waiting for slots without a break, whatever the repeats ask for */
    void load(Station station, double slotsPerMinute, boolean backlog) {
        boolean overloaded = slotsPerMinute > station.routineSlotsPerMinute();
        String cause = overloaded
                ? String.format(
                        Locale.ROOT,
                        "its repeats ask for %.0f slots a minute and it has %d for them",
                        Math.ceil(slotsPerMinute),
                        station.routineSlotsPerMinute())
                : "messages have been waiting for slots for more than five minutes";
        set(
                overloaded || backlog,
                "station-full",
                station,
                station.name() + " is full: " + cause + ", so routine repeats stretch.");
    }

    void metHydro(Station station, Collection<String> lateSites) {
        String cause = station.maxSlots() < SiteSchedule.USUAL_SLOTS
                ? "its maxSlots is " + station.maxSlots() + ", and a report needs two"
                : "no report has gone out for 12 minutes, although there are fresh readings";
        set(
                !lateSites.isEmpty(),
                "met-late",
                station,
                station.name() + " is not sending the weather of " + String.join(", ", lateSites) + ": " + cause + ".");
    }

    /** While nothing is known, as after a restart, the alarm stays as it is. */
    void positionReports(Station station, boolean sendsNotices, PositionReportWatch.Finding finding) {
        boolean matters = sendsNotices && !station.simulated();
        if (!matters || finding != PositionReportWatch.Finding.NOT_KNOWN) {
            set(
                    matters && finding == PositionReportWatch.Finding.OVERDUE,
                    "no-position-report",
                    station,
                    station.name()
                            + " has sent no position report for ten minutes. Some displays ignore the notices and cancellations of a station that does not report.");
        }
    }

    /** Raised by three like outcomes in a row, and cleared by the first that proves a transmission. */
    void outcomes(Station station, List<Transmission> recent) {
        List<Outcome> closed = recent.stream()
                .filter(transmission -> !transmission.isOpen())
                .map(transmission -> transmission.status().outcome())
                .toList();
        List<Outcome> latest = closed.subList(Math.max(0, closed.size() - IN_A_ROW), closed.size());
        boolean failing = latest.size() == IN_A_ROW
                && latest.stream().allMatch(outcome -> outcome == Outcome.REFUSED || outcome == Outcome.UNKNOWN);
        boolean refusing = latest.contains(Outcome.REFUSED);
        set(
                failing && refusing,
                "station-refusing",
                station,
                station.name() + " keeps refusing to transmit. It may be in silent mode, or over its own slot quota.");
        set(
                failing && !refusing,
                "station-not-answering",
                station,
                station.name() + " does not answer requests, so nobody knows whether anything goes on the air.");
    }

    void attended(Station station, boolean held) {
        String where = station.instances().isEmpty()
                ? "no instance has taken it on"
                : "none of its instances (" + String.join(", ", station.instances()) + ") is running";
        set(!held, "station-unattended", station, "Nothing is being sent on " + station.name() + ": " + where + ".");
    }

    void failed(Station station, RuntimeException failure) {
        String cause = Sql.isOutage(failure) ? "the database is not available" : "of an error, which is in the log";
        set(
                true,
                "dispatch-stopped",
                station,
                "Nothing is being sent on " + station.name() + ", because " + cause + ".");
    }

    /** Cleared by whichever instance runs the station next. */
    void leaseLost(Station station) {
        set(
                true,
                "dispatch-stopped",
                station,
                "Sending on " + station.name() + " stopped, because its instance lost the database.");
    }

    void working(Station station) {
        alarms.clear("dispatch-stopped", station.subject());
    }

    private void set(boolean raised, String kind, Station station, String text) {
        if (raised) {
            alarms.raise(kind, station.subject(), text);
        } else {
            alarms.clear(kind, station.subject());
        }
    }
}
