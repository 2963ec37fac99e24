package org.shorecast.api;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class HeapSharesTest {
    @Test
    void aSmallHeapServesOneLargeRequestAtATimeAndARefusalCostsNothing() {
        var heap = new HeapShares(256L << 20, Duration.ZERO);
        Runnable list = heap.take(20);
        assertThatThrownBy(() -> heap.take(800)).isInstanceOf(Problem.class).hasMessageContaining("try again");
        list.run();

        Runnable upload = heap.take(800);
        assertThatThrownBy(() -> heap.take(800)).isInstanceOf(Problem.class);
        assertThatThrownBy(() -> heap.take(20)).isInstanceOf(Problem.class);
        upload.run();
        heap.take(800).run();
    }

    @Test
    void onALargeHeapTheLargestLeaveRoomForTheRest() {
        var heap = new HeapShares(1024L << 20, Duration.ZERO);
        for (int i = 0; i < 3; i++) {
            heap.take(800);
        }

        assertThatThrownBy(() -> heap.take(800)).isInstanceOf(Problem.class);
        heap.take(20).run();
    }
}
