package org.shorecast.marks;

import java.time.Clock;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.shorecast.access.Audit;
import org.shorecast.ais.Mmsi;
import org.shorecast.api.Body;
import org.shorecast.api.Page;
import org.shorecast.catalog.aid.AidToNavigation;
import org.shorecast.input.Input;
import org.shorecast.messages.AidMmsis;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;

@RestController
@RequestMapping("/api/v1/aid-mmsis")
class AidMmsiController {

    /** All that one country code has. */
    private static final int MOST = 10_000;

    private final AidMmsis mmsis;
    private final Audit audit;
    private final Clock clock;

    /** @param mmsis each an MMSI, or a range such as {@code 993666001-993666020} */
    record AidMmsiRequest(List<String> mmsis) {}

    AidMmsiController(AidMmsis mmsis, Audit audit, Clock clock) {
        this.mmsis = mmsis;
        this.audit = audit;
        this.clock = clock;
    }

    @GetMapping
    Page<AidMmsis.AidMmsi> listAidMmsis() {
        return Page.of(mmsis.assigned(clock.instant()));
    }

    @PutMapping
    @Body(AidMmsiRequest.class)
    @Transactional
    Page<AidMmsis.AidMmsi> putAidMmsis(@RequestBody JsonNode json) {
        Input body = Input.of(json);
        Input list = body.get("mmsis").required();
        var all = new HashSet<Mmsi>();
        for (Input item : list.items(0, MOST)) {
            JsonNode node = item.node();
            String text = node != null && node.isIntegralNumber() ? node.toString() : item.text(40);
            try {
                all.addAll(text == null ? List.of() : range(text));
            } catch (IllegalArgumentException e) {
                item.fault(String.valueOf(e.getMessage()));
            }
            if (all.size() > MOST) {
                list.fault("must be at most " + MOST + " MMSIs in all");
                break;
            }
        }
        body.rejectUnknown();
        body.findings().refuseIfFaulty();
        mmsis.assign(all);
        audit.record(
                "aid-mmsis.change", "aid-mmsis", StringUtils.abbreviate(all.size() + " MMSIs: " + list.node(), 2000));
        return listAidMmsis();
    }

    private static List<Mmsi> range(String text) {
        String[] ends = text.strip().split("\\s*[-\u2013]\\s*", 2);
        int first = AidToNavigation.checked(Mmsi.parse(ends[0])).value();
        int last = AidToNavigation.checked(Mmsi.parse(ends[ends.length - 1])).value();
        if (last < first || last - first >= MOST) {
            throw new IllegalArgumentException(
                    "must run upwards, over at most " + MOST + " MMSIs; was \"" + text + "\"");
        }
        return IntStream.rangeClosed(first, last).mapToObj(Mmsi::new).toList();
    }
}
