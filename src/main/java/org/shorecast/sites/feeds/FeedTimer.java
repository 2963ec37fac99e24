package org.shorecast.sites.feeds;

import java.util.concurrent.TimeUnit;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Starts polls as they fall due. Switched off, a test that moves the clock starts them itself. */
@Component
@ConditionalOnBooleanProperty(name = "shorecast.feeds.timer", matchIfMissing = true)
class FeedTimer {
    private final Feeds feeds;

    FeedTimer(Feeds feeds) {
        this.feeds = feeds;
    }

    @Scheduled(fixedDelay = 1, timeUnit = TimeUnit.SECONDS)
    @SuppressWarnings("FutureReturnValueIgnored") // A poll keeps its failure in the feed's status.
    void tick() {
        feeds.pollDue();
    }
}
