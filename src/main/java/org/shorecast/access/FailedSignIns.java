package org.shorecast.access;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.function.BooleanSupplier;
import org.shorecast.api.Problem;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/**
 * Slows guessing. Failures count against the address they come from, never against the user alone, and the wait has a
 * ceiling: nobody can lock an admin out from elsewhere, or for good.
 */
@Component
class FailedSignIns {
    private static final Logger LOG = LoggerFactory.getLogger(FailedSignIns.class);
    private static final int FREE_PER_USER = 5;
    private static final int FREE_PER_ADDRESS = 50;
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(60);
    private static final Duration MEMORY = Duration.ofMinutes(15);

    private final Cache<String, Tally> tallies =
            Caffeine.newBuilder().expireAfterAccess(MEMORY).maximumSize(100_000).build();
    private final Clock clock;

    FailedSignIns(Clock clock) {
        this.clock = clock;
    }

    boolean attempt(String address, String name, BooleanSupplier check) {
        Tally ofAddress = tallies.get(address, key -> new Tally(FREE_PER_ADDRESS));
        Tally ofUser = tallies.get(address + " " + Secrets.hash(name), key -> new Tally(FREE_PER_USER));
        // One at a time, or a burst of guesses would all be checked before the first had counted.
        synchronized (ofAddress) {
            long wait = Math.max(ofAddress.secondsToWait(clock.instant()), ofUser.secondsToWait(clock.instant()));
            if (wait > 0) {
                throw Problem.tooMany("Too many failed sign-ins. Try again in " + wait + " s.", wait);
            }
            if (check.getAsBoolean()) {
                ofUser.failures = 0;
                return true;
            }
            ofAddress.fail(clock.instant());
            ofUser.fail(clock.instant());
            LOG.warn("Failed sign-in from {}", address);
            return false;
        }
    }

    private static final class Tally {
        private final int free;
        private int failures;
        private Instant lastAt = Instant.EPOCH;

        Tally(int free) {
            this.free = free;
        }

        void fail(Instant now) {
            failures = lastAt.plus(MEMORY).isBefore(now) ? 1 : failures + 1;
            lastAt = now;
        }

        long secondsToWait(Instant now) {
            if (failures < free || now.isBefore(lastAt)) {
                return 0;
            }
            long penalty = Math.min(LONGEST_WAIT.toSeconds(), 2L << Math.min(failures - free, 10));
            return penalty - Duration.between(lastAt, now).toSeconds();
        }
    }
}
