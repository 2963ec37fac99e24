package org.shorecast.chores;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.ScheduledFuture;
import org.junit.jupiter.api.Test;
import org.springframework.scheduling.concurrent.ThreadPoolTaskScheduler;

class ChoreTest {
    private final Queue<Runnable> planned = new ArrayDeque<>();
    private int runs;
    private final Chore chore = new Chore(
            new ThreadPoolTaskScheduler() {
                @Override
                public ScheduledFuture<?> schedule(Runnable task, Instant at) {
                    planned.add(task);
                    return null;
                }
            },
            Duration.ofSeconds(1),
            this::work);

    @Test
    void askingTwiceIsOneRunAndAskingDuringARunIsAnother() {
        assertThat(planned).isEmpty();

        chore.ask();
        chore.ask();
        assertThat(planned).hasSize(1);
        planned.remove().run();
        planned.remove().run();

        assertThat(planned).isEmpty();
        assertThat(runs).isEqualTo(2);
    }

    private void work() {
        if (++runs == 1) {
            chore.ask();
        }
    }
}
