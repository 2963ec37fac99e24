package org.shorecast.console;

import java.io.IOException;
import java.time.Duration;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.io.Resource;
import org.springframework.http.CacheControl;
import org.springframework.http.MediaType;
import org.springframework.web.servlet.config.annotation.ContentNegotiationConfigurer;
import org.springframework.web.servlet.config.annotation.ResourceHandlerRegistry;
import org.springframework.web.servlet.config.annotation.ViewControllerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.resource.EncodedResourceResolver;
import org.springframework.web.servlet.resource.PathResourceResolver;

/** Serves what the build of frontend/ put on the class path. */
@Configuration(proxyBeanMethods = false)
class Pages implements WebMvcConfigurer {
    private static final String FILES = "classpath:/console/";

    @Override
    public void addResourceHandlers(ResourceHandlerRegistry registry) {
        // An asset's name holds a hash of its content.
        serveCompressed(
                registry, "assets", CacheControl.maxAge(Duration.ofDays(365)).immutable());
        serveCompressed(registry, "coastline", CacheControl.maxAge(Duration.ofDays(7)));
        // Never revalidated: the page's headers say which chart layers it may load, and its date does not.
        registry.addResourceHandler("/**")
                .addResourceLocations(FILES)
                .setCacheControl(CacheControl.noStore())
                .setUseLastModified(false)
                .resourceChain(false)
                .addResolver(new DeepLinks());
    }

    private static void serveCompressed(ResourceHandlerRegistry registry, String folder, CacheControl cache) {
        registry.addResourceHandler("/" + folder + "/**")
                .addResourceLocations(FILES + folder + "/")
                .setCacheControl(cache)
                .resourceChain(false)
                .addResolver(new EncodedResourceResolver());
    }

    @Override
    public void configureContentNegotiation(ContentNegotiationConfigurer types) {
        types.mediaType("pbf", MediaType.parseMediaType("application/vnd.mapbox-vector-tile"));
    }

    @Override
    public void addViewControllers(ViewControllerRegistry registry) {
        registry.addViewController("/").setViewName("forward:/index.html");
    }

    /** Every address that is neither the API's nor a file's is a page of the console, which routes by itself. */
    private static final class DeepLinks extends PathResourceResolver {
        private static final Pattern NOT_A_PAGE = Pattern.compile("(api|actuator)(/.*)?|[^/]*\\.[^/]*");
        private static final Set<String> DOCUMENTS = Set.of("index.html", "api.html");

        @Override
        protected @Nullable Resource getResource(String path, Resource location) throws IOException {
            if (DOCUMENTS.contains(path)) {
                return super.getResource(path, location);
            }
            return NOT_A_PAGE.matcher(path).matches() ? null : super.getResource("index.html", location);
        }
    }
}
