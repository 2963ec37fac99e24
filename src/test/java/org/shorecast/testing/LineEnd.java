package org.shorecast.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import org.shorecast.ais.Mmsi;
import org.shorecast.stations.link.Link;
import org.shorecast.stations.link.LinkAddress;
import org.shorecast.stations.link.LinkListener;
import org.shorecast.stations.link.Links;

/** A link that remembers what it was told, for a test to stand at either end of a line. */
public final class LineEnd implements LinkListener, AutoCloseable {
    private final Queue<String> lines = new ConcurrentLinkedQueue<>();
    private final List<String> states = new CopyOnWriteArrayList<>();
    private final Link link;

    public LineEnd(String address) {
        link = Links.open(LinkAddress.parse(address), Mmsi.parse("003669999"), Clock.systemUTC(), this);
    }

    public LineEnd awaitUp() {
        awaitState("up");
        return this;
    }

    /** Waits until the state is "up", or a reason for being down, that holds these words. */
    public void awaitState(String words) {
        await().atMost(Duration.ofSeconds(30))
                .untilAsserted(() -> assertThat(states).last().asString().contains(words));
    }

    public void write(String... sentences) throws IOException {
        link.write(List.of(sentences));
    }

    public List<String> lines() {
        return List.copyOf(lines);
    }

    public List<String> states() {
        return states;
    }

    @Override
    public void up() {
        states.add("up");
    }

    @Override
    public void down(String reason) {
        states.add(reason);
    }

    @Override
    public void received(String line) {
        lines.add(line);
    }

    @Override
    public void close() {
        link.close();
    }
}
