package org.shorecast.cli;

import java.time.Clock;
import java.time.Duration;
import org.springdoc.core.configuration.SpringDocPageableConfiguration;
import org.springdoc.core.configuration.SpringDocSecurityConfiguration;
import org.springdoc.core.configuration.SpringDocSortConfiguration;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.data.autoconfigure.metrics.DataRepositoryMetricsAutoConfiguration;
import org.springframework.boot.data.autoconfigure.web.DataWebAutoConfiguration;
import org.springframework.boot.micrometer.observation.autoconfigure.ScheduledTasksObservationAutoConfiguration;
import org.springframework.boot.persistence.autoconfigure.EntityScan;
import org.springframework.boot.security.autoconfigure.UserDetailsServiceAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.data.jpa.repository.config.EnableJpaRepositories;
import org.springframework.scheduling.annotation.EnableScheduling;

/** The service that {@code serve} runs. Scanning more, or configuring what is excluded here, would only slow its start. */
@SpringBootApplication(
        scanBasePackages = {
            "org.shorecast.access",
            "org.shorecast.alarms",
            "org.shorecast.api",
            "org.shorecast.cluster",
            "org.shorecast.console",
            "org.shorecast.database",
            "org.shorecast.dispatch",
            "org.shorecast.marks",
            "org.shorecast.messages",
            "org.shorecast.sites",
            "org.shorecast.stations",
            "org.shorecast.traffic",
            "org.shorecast.webhooks",
            "org.shorecast.zones"
        },
        exclude = {
            UserDetailsServiceAutoConfiguration.class,
            DataRepositoryMetricsAutoConfiguration.class,
            DataWebAutoConfiguration.class,
            ScheduledTasksObservationAutoConfiguration.class,
            SpringDocPageableConfiguration.class,
            SpringDocSortConfiguration.class,
            SpringDocSecurityConfiguration.class
        },
        proxyBeanMethods = false)
@EnableScheduling
@EntityScan({
    "org.shorecast.access",
    "org.shorecast.alarms",
    "org.shorecast.console",
    "org.shorecast.marks",
    "org.shorecast.messages",
    "org.shorecast.sites",
    "org.shorecast.stations",
    "org.shorecast.webhooks",
    "org.shorecast.zones"
})
@EnableJpaRepositories(
        basePackages = {
            "org.shorecast.access",
            "org.shorecast.alarms",
            "org.shorecast.console",
            "org.shorecast.marks",
            "org.shorecast.messages",
            "org.shorecast.sites",
            "org.shorecast.stations",
            "org.shorecast.webhooks",
            "org.shorecast.zones"
        },
        considerNestedRepositories = true)
public class Application {
    /** In whole milliseconds, so that an instant reads the same before and after it is stored. */
    @Bean
    @ConditionalOnMissingBean
    Clock clock() {
        return Clock.tick(Clock.systemUTC(), Duration.ofMillis(1));
    }
}
