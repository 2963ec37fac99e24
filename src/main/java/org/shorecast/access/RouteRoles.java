package org.shorecast.access;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.security.web.servlet.util.matcher.PathPatternRequestMatcher;
import org.springframework.security.web.util.matcher.RequestMatcher;

/** The role that each route needs. The first rule that matches decides. */
final class RouteRoles {
    private static final String ANY = "*";
    private static final String READ = "GET HEAD";

    private static final List<Rule> RULES = List.of(
            rule(READ, null, "/actuator/health/**"),
            rule("POST", null, "/api/v1/session"),
            rule(ANY, Role.VIEWER, "/api/v1/session/**"),
            rule(
                    ANY,
                    Role.ADMIN,
                    "/api/v1/users/**",
                    "/api/v1/api-keys/**",
                    "/api/v1/audit/**",
                    "/api/v1/serial-ports/**",
                    "/api/v1/webhooks/**"),
            rule(READ, Role.VIEWER, "/api/**", "/actuator/**"),
            rule("POST", Role.VIEWER, "/api/v1/preview", "/api/v1/decode"),
            rule(
                    "POST",
                    Role.OPERATOR,
                    "/api/v1/sites/*/observations",
                    "/api/v1/stations/*/silence",
                    "/api/v1/stations/*/resume"),
            rule(
                    ANY,
                    Role.ADMIN,
                    "/api/v1/stations/**",
                    "/api/v1/sites/**",
                    "/api/v1/chart-layers/**",
                    "/api/v1/chart-files/**",
                    "/api/v1/chart-overlays/**",
                    "/api/v1/aid-mmsis/**",
                    "/actuator/**"),
            // What is left to read is the console's own pages.
            rule(READ, null, "/**"));

    private record Rule(String methods, @Nullable Role role, List<RequestMatcher> paths) {
        boolean matches(HttpServletRequest request) {
            return (methods.equals(ANY) || List.of(methods.split(" ")).contains(request.getMethod()))
                    && paths.stream().anyMatch(path -> path.matches(request));
        }
    }

    private RouteRoles() {}

    /** Empty for what is open to all. */
    static Optional<Role> needed(HttpServletRequest request) {
        for (Rule rule : RULES) {
            if (rule.matches(request)) {
                return Optional.ofNullable(rule.role());
            }
        }
        return Optional.of(Role.OPERATOR);
    }

    private static Rule rule(String methods, @Nullable Role role, String... paths) {
        return new Rule(
                methods,
                role,
                Arrays.stream(paths)
                        .<RequestMatcher>map(PathPatternRequestMatcher::pathPattern)
                        .toList());
    }
}
