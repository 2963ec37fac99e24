package org.shorecast.console.charts;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import org.shorecast.access.Audit;
import org.shorecast.api.Events;
import org.shorecast.api.Problem;
import org.shorecast.cluster.PeerNews;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Keeps the list of uploaded charts and this instance's files in step. */
@Component
class ChartFiles {
    private static final String EVENT = "chart-file";
    private static final int MOST = 20;
    private static final Logger LOG = LoggerFactory.getLogger(ChartFiles.class);

    private final ChartFile.Repository charts;
    private final ChartFolder folder;
    private final TransactionTemplate transactions;
    private final Audit audit;
    private final Events events;
    private final Clock clock;
    private final ReentrantLock uploading = new ReentrantLock();

    record Saved(ChartFile.ChartFileView chart, boolean created) {}

    ChartFiles(
            ChartFile.Repository charts,
            ChartFolder folder,
            TransactionTemplate transactions,
            Audit audit,
            Events events,
            Clock clock) {
        this.charts = charts;
        this.folder = folder;
        this.transactions = transactions;
        this.audit = audit;
        this.events = events;
        this.clock = clock;
    }

    /** In the order in which they are drawn. */
    List<ChartFile.ChartFileView> all() {
        return charts.findAllByOrderByUploadedAt().stream()
                .map(chart -> chart.view(folder.fileOf(chart).isPresent()))
                .toList();
    }

    ChartFile get(String id) {
        return charts.findById(id).orElseThrow(() -> Problem.notFound("There is no chart " + id + "."));
    }

    Path fileOf(ChartFile chart) {
        return folder.fileOf(chart)
                .orElseThrow(() -> Problem.notFound(
                        "This instance does not have the file of the chart " + chart.name() + ". Upload it here too."));
    }

    /** The chart that had the id stays as it is until the new one is whole and has been checked. */
    Saved upload(String id, String name, @Nullable String attribution, InputStream body, long announced)
            throws IOException {
        if (!uploading.tryLock()) {
            throw Problem.tooMany("Another chart is being uploaded. Try again when it is done.", 30);
        }
        try {
            boolean created = !charts.existsById(id);
            if (created && charts.count() >= MOST) {
                throw Problem.conflict("There can be " + MOST + " uploaded charts at most. Delete one first.");
            }
            var chart = new ChartFile(id, name, attribution, folder.receive(body, announced), clock.instant());
            store(id, chart);
            return new Saved(chart.view(true), created);
        } finally {
            try {
                folder.discard();
            } finally {
                uploading.unlock();
            }
        }
    }

    private synchronized void store(String id, ChartFile chart) throws IOException {
        folder.keep(chart);
        transactions.executeWithoutResult(transaction -> changed("chart-file.upload", id, charts.save(chart)));
        deleteOutdated(id);
    }

    void delete(String id) {
        transactions.executeWithoutResult(transaction -> {
            ChartFile chart = get(id);
            charts.delete(chart);
            changed("chart-file.delete", id, chart);
        });
        deleteOutdated(id);
    }

    @EventListener
    void on(PeerNews news) {
        if (news.kind().equals(EVENT)) {
            deleteOutdated(news.id());
        }
    }

    private void changed(String action, String id, ChartFile chart) {
        audit.record(action, EVENT + ":" + id, chart.name() + ", as " + chart.fileName());
        events.publish(EVENT, id);
    }

    private synchronized void deleteOutdated(String id) {
        try {
            folder.deleteOutdated(id, charts.findById(id).orElse(null));
        } catch (IOException e) {
            LOG.warn("An old file of the chart {} could not be deleted: {}", id, e.toString());
        }
    }
}
