package org.shorecast.database;

import java.nio.file.Path;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.jdbc.autoconfigure.JdbcConnectionDetails;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.type.AnnotatedTypeMetadata;

/** The connection pool depends on the server through these beans, so the server starts first and stops last. */
@Configuration(proxyBeanMethods = false)
@Conditional(EmbeddedDatabase.NoExternalServer.class)
class EmbeddedDatabase {
    @Bean
    EmbeddedPostgres embeddedPostgres(@Value("${shorecast.data-dir}") String dataFolder) {
        return EmbeddedPostgres.start(Path.of(dataFolder.isBlank() ? "data" : dataFolder));
    }

    @Bean
    JdbcConnectionDetails connectionDetails(EmbeddedPostgres postgres) {
        return new JdbcConnectionDetails() {
            @Override
            public String getUsername() {
                return EmbeddedPostgres.USER;
            }

            @Override
            public String getPassword() {
                return postgres.password();
            }

            @Override
            public String getJdbcUrl() {
                return postgres.url();
            }
        };
    }

    static class NoExternalServer implements Condition {
        @Override
        public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
            String url = context.getEnvironment().getProperty("spring.datasource.url", "");
            if (!url.isBlank() && !url.startsWith("jdbc:postgresql:")) {
                throw new DatabaseFailure(
                        "SPRING_DATASOURCE_URL must look like jdbc:postgresql://host:5432/shorecast.");
            }
            return url.isBlank();
        }
    }
}
