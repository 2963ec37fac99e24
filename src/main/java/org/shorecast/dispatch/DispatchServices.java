package org.shorecast.dispatch;

import java.time.Clock;
import org.shorecast.messages.timetable.Turns;
import org.shorecast.sites.SiteBroadcasts;
import org.springframework.stereotype.Component;

/** What every station's dispatcher works with. */
@Component
record DispatchServices(
        Turns turns,
        SiteBroadcasts sites,
        TransmissionSender sender,
        TransmissionLog log,
        DispatchAlarms alarms,
        DispatchMeters meters,
        Workers workers,
        Clock clock) {}
