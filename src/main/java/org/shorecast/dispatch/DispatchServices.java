package org.shorecast.dispatch;

import java.time.Clock;
import org.shorecast.messages.timetable.DueTransmissions;
import org.shorecast.sites.SiteBroadcasts;
import org.shorecast.traffic.NmeaOutput;
import org.springframework.stereotype.Component;

/** What every station's dispatcher works with. */
@Component
record DispatchServices(
        DueTransmissions timetable,
        SiteBroadcasts sites,
        TransmissionSender sender,
        TransmissionLog log,
        NmeaOutput output,
        DispatchAlarms alarms,
        IdentityAlarms identity,
        DispatchMeters meters,
        Workers workers,
        Clock clock) {}
