package org.shorecast.access;

import org.jspecify.annotations.Nullable;
import org.shorecast.api.Page;
import org.shorecast.api.Paging;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
class AuditController {
    private final Audit audit;

    AuditController(Audit audit) {
        this.audit = audit;
    }

    @GetMapping("/api/v1/audit")
    Page<Audit.AuditEntry> listAudit(
            @RequestParam(required = false) @Nullable String actor,
            @RequestParam(required = false) @Nullable String subject,
            Paging paging) {
        return audit.newestFirst(actor, subject, paging);
    }
}
