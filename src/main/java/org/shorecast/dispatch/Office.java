package org.shorecast.dispatch;

import java.time.Clock;
import org.shorecast.messages.timetable.Turns;
import org.shorecast.sites.SiteBroadcasts;
import org.springframework.stereotype.Component;

/** What every station's dispatcher works with. */
@Component
record Office(
        Turns turns,
        SiteBroadcasts sites,
        Sender sender,
        TransmissionLog log,
        DispatchAlarms alarms,
        Meters meters,
        Pacemaker pacemaker,
        Clock clock) {}
