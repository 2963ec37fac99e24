package org.shorecast.database;

import org.hibernate.boot.registry.StandardServiceRegistryBuilder;
import org.hibernate.bytecode.internal.none.BytecodeProviderImpl;
import org.hibernate.bytecode.spi.BytecodeProvider;
import org.hibernate.service.spi.ServiceContributor;

/**
 * No entity is loaded lazily, so Hibernate need not generate a proxy class for each at every start. A lazy association or
 * {@code getReferenceById} would now fail. The class is public because Hibernate finds it through META-INF/services.
 */
public final class WithoutProxies implements ServiceContributor {
    @Override
    public void contribute(StandardServiceRegistryBuilder services) {
        services.addService(BytecodeProvider.class, new BytecodeProviderImpl());
    }
}
