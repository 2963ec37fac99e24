package org.shorecast.alarms;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.IThrowableProxy;
import ch.qos.logback.core.Appender;
import ch.qos.logback.core.filter.Filter;
import ch.qos.logback.core.spi.FilterReply;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import java.time.Duration;
import java.util.regex.Pattern;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Logs a failure that keeps repeating once in ten minutes, so that an outage does not bury its own cause. */
@Component
class RepeatedFailures extends Filter<ILoggingEvent> {
    /** What differs between two lines about the same failure: counts, ports and the addresses of objects. */
    private static final Pattern INCIDENTAL = Pattern.compile("@\\p{XDigit}+|\\d+");

    private final Cache<String, Boolean> logged = Caffeine.newBuilder()
            .expireAfterWrite(Duration.ofMinutes(10))
            .maximumSize(1000)
            .build();

    @PostConstruct
    void install() {
        start();
        if (LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME) instanceof Logger root) {
            root.iteratorForAppenders().forEachRemaining(this::filter);
        }
    }

    private void filter(Appender<ILoggingEvent> appender) {
        appender.addFilter(this);
    }

    @PreDestroy
    @Override
    public void stop() {
        super.stop();
    }

    @Override
    public FilterReply decide(ILoggingEvent event) {
        // Alarms are logged only when they change, and each change counts.
        if (!isStarted()
                || !event.getLevel().isGreaterOrEqual(Level.WARN)
                || event.getLoggerName().equals(Alarms.class.getName())) {
            return FilterReply.NEUTRAL;
        }
        IThrowableProxy cause = event.getThrowableProxy();
        String words = event.getFormattedMessage() + (cause == null ? "" : cause.getClassName() + cause.getMessage());
        boolean ours = event.getLoggerName().startsWith("org.shorecast");
        String failure = event.getLoggerName()
                + (ours ? words : INCIDENTAL.matcher(words).replaceAll(""));
        return logged.asMap().putIfAbsent(failure, true) == null ? FilterReply.NEUTRAL : FilterReply.DENY;
    }
}
