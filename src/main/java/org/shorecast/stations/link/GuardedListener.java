package org.shorecast.stations.link;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps a listener's failure from ending the link's thread, and a closed link from speaking. */
final class GuardedListener implements LinkListener {
    private static final Logger LOG = LoggerFactory.getLogger(GuardedListener.class);

    private final LinkListener listener;
    private volatile boolean muted;

    GuardedListener(LinkListener listener) {
        this.listener = listener;
    }

    void mute() {
        muted = true;
    }

    @Override
    public void up() {
        tell(listener::up);
    }

    @Override
    public void down(String reason) {
        tell(() -> listener.down(reason));
    }

    @Override
    public void received(String line) {
        tell(() -> listener.received(line));
    }

    private void tell(Runnable call) {
        try {
            if (!muted) {
                call.run();
            }
        } catch (RuntimeException e) {
            LOG.error("What a link reported could not be handled", e);
        }
    }
}
