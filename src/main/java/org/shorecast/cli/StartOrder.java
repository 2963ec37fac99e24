package org.shorecast.cli;

import java.util.ArrayList;
import java.util.List;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.ApplicationListener;
import org.springframework.context.SmartLifecycle;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.resource.ResourceUrlProvider;

/**
 * Ships wait for the stations, so those start first. The routes, and what the libraries offer that sending does not use, are
 * made next. Only then does the web server open its port.
 *
 * <p>Spring can deadlock when two threads make beans at once. So whatever a station's thread may ask for is made before it
 * starts: all our own components, the repositories and the listeners.
 */
@Component
class StartOrder implements BeanFactoryPostProcessor, SmartLifecycle {
    private record Postponed(String name, ConfigurableListableBeanFactory beans) {
        boolean isMade() {
            return beans.containsSingleton(name);
        }

        Object make() {
            return beans.getBean(name);
        }
    }

    private final List<Postponed> postponed = new ArrayList<>();

    @Override
    public void postProcessBeanFactory(ConfigurableListableBeanFactory beans) {
        for (String name : beans.getBeanDefinitionNames()) {
            BeanDefinition definition = beans.getBeanDefinition(name);
            if (definition.isSingleton() && !definition.isAbstract() && canWait(name, beans)) {
                definition.setLazyInit(true);
                postponed.add(new Postponed(name, beans));
            }
        }
    }

    private static boolean canWait(String name, ConfigurableListableBeanFactory beans) {
        Class<?> type = beans.getType(name, false);
        if (type == null || beans.isFactoryBean(name)) {
            return false;
        }
        if (ApplicationListener.class.isAssignableFrom(type)) {
            // This one listens only for the end of the start, and would bring all routes with it.
            return type == ResourceUrlProvider.class;
        }
        return !type.getName().startsWith("org.shorecast.") || type.isAnnotationPresent(RestController.class);
    }

    @Override
    public void start() {
        postponed.removeIf(Postponed::isMade);
        for (Object bean : postponed.stream().map(Postponed::make).toList()) {
            // Spring has made this call only to the beans that were there at the time.
            if (bean instanceof SmartInitializingSingleton waiting) {
                waiting.afterSingletonsInstantiated();
            }
        }
        postponed.clear();
    }

    @Override
    public void stop() {
        // The beans are closed with all others.
    }

    @Override
    public boolean isRunning() {
        return postponed.isEmpty();
    }

    /** After the stations' dispatchers. */
    @Override
    public int getPhase() {
        return 2;
    }
}
