package org.shorecast.messages;

import org.shorecast.api.Page;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/approvals")
class ApprovalController {
    private final Approvals approvals;
    private final Authoring authoring;

    ApprovalController(Approvals approvals, Authoring authoring) {
        this.approvals = approvals;
        this.authoring = authoring;
    }

    @GetMapping
    Page<ApprovalView> listApprovals() {
        return Page.of(approvals.all());
    }

    @PostMapping("/{id}/approve")
    MessageView approve(@PathVariable String id) {
        return authoring.approve(id);
    }

    @PostMapping("/{id}/reject")
    MessageView reject(@PathVariable String id) {
        return authoring.reject(id);
    }
}
