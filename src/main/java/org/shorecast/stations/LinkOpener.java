package org.shorecast.stations;

import java.time.Clock;
import org.shorecast.stations.link.Link;
import org.shorecast.stations.link.LinkAddress;
import org.shorecast.stations.link.LinkListener;
import org.shorecast.stations.link.Links;
import org.springframework.stereotype.Component;

/** Opens the link that a station's settings name. */
@Component
public class LinkOpener {
    private final Clock clock;

    public LinkOpener(Clock clock) {
        this.clock = clock;
    }

    public Link open(Station station, LinkListener listener) {
        return Links.open(
                LinkAddress.parse(station.link()),
                station.login(),
                station.tls(),
                station.mmsi(),
                station.position(),
                clock,
                listener);
    }
}
