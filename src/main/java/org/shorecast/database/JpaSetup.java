package org.shorecast.database;

import org.springframework.boot.persistence.autoconfigure.EntityScan;
import org.springframework.context.annotation.Configuration;
import org.springframework.data.jpa.repository.config.EnableJpaRepositories;
import org.springframework.data.jpa.repository.query.DeclaredQuery;
import org.springframework.data.jpa.repository.query.QueryEnhancerFactories;
import org.springframework.data.jpa.repository.query.QueryEnhancerFactory;
import org.springframework.data.jpa.repository.query.QueryEnhancerSelector;

/** Finds the entities and their repositories. None may be made lazily: {@code cli.StartOrder} says why. */
@Configuration(proxyBeanMethods = false)
@EntityScan("org.shorecast")
@EnableJpaRepositories(
        basePackages = "org.shorecast",
        considerNestedRepositories = true,
        queryEnhancerSelector = JpaSetup.QueriesAsWritten.class)
class JpaSetup {
    /** Hibernate checks each query. Spring Data would parse it a second time, for a Sort or a Page that none of ours takes. */
    static final class QueriesAsWritten implements QueryEnhancerSelector {
        @Override
        public QueryEnhancerFactory select(DeclaredQuery query) {
            return QueryEnhancerFactories.fallback();
        }
    }
}
