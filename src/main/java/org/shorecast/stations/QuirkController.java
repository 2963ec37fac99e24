package org.shorecast.stations;

import java.util.stream.Stream;
import org.shorecast.api.Page;
import org.shorecast.input.Input;
import org.shorecast.simulator.Quirk;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
class QuirkController {
    record QuirkView(String name, String description) {}

    /** What the {@code quirks} option of a simulated station's link may name. */
    @GetMapping("/api/v1/simulator-quirks")
    Page<QuirkView> listSimulatorQuirks() {
        return Page.of(Stream.of(Quirk.values())
                .filter(quirk -> !quirk.needsTcp())
                .map(quirk -> new QuirkView(Input.nameOf(quirk), quirk.description()))
                .toList());
    }
}
