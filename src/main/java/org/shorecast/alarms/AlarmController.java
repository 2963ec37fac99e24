package org.shorecast.alarms;

import java.time.Clock;
import org.shorecast.access.Audit;
import org.shorecast.access.Caller;
import org.shorecast.api.Page;
import org.shorecast.api.Paging;
import org.shorecast.api.Problem;
import org.shorecast.database.Sql;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/alarms")
class AlarmController {
    private final Alarms alarms;
    private final AlarmStore store;
    private final Audit audit;
    private final Clock clock;

    AlarmController(Alarms alarms, AlarmStore store, Audit audit, Clock clock) {
        this.alarms = alarms;
        this.store = store;
        this.audit = audit;
        this.clock = clock;
    }

    @GetMapping
    Page<Alarm> listAlarms(@RequestParam(defaultValue = "false") boolean all, Paging paging) {
        return paging.page(alarms.list(all, paging.before(), paging.fetch()), Alarm::id);
    }

    @PostMapping("/{id}/acknowledge")
    @Transactional
    Alarm acknowledgeAlarm(@PathVariable long id) {
        boolean first = store.acknowledge(id, Caller.name(), clock.instant());
        Alarm alarm = store.find(id).orElseThrow(() -> Problem.notFound("There is no alarm " + id + "."));
        if (first) {
            audit.record("alarm.acknowledge", alarm.subject(), alarm.text());
        }
        Sql.afterCommit(() -> alarms.acknowledged(alarm));
        return alarm;
    }
}
