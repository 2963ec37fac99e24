package org.shorecast.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.shorecast.testing.Client;
import org.shorecast.testing.Service;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** Walks every route that the service has, so that a new one cannot be left open by oversight. */
class RouteRolesTest {
    private static final List<String> CALLERS = List.of("nobody", "viewer", "operator", "admin");

    /** The first pattern that matches gives the least caller who is let in. */
    private static final List<Map.Entry<String, String>> EXPECTED = List.of(
            Map.entry("POST /session", "nobody"),
            Map.entry("\\w+ /session.*", "viewer"),
            Map.entry("\\w+ /(users|api-keys|audit|serial-ports|webhooks).*", "admin"),
            Map.entry("GET .*|POST /(preview|decode)", "viewer"),
            Map.entry("POST /(sites/x/observations|stations/x/(silence|resume))", "operator"),
            Map.entry("\\w+ /(stations|sites|chart-layers|chart-files|chart-overlays|aid-mmsis).*", "admin"),
            Map.entry("\\w+ /(messages|approvals|imports|alarms|templates|mark-sets|zones|zone-events).*", "operator"));

    private final Service service = Service.shared();

    @Test
    void everyRouteLetsInExactlyTheRolesThatItShould() {
        List<Client> clients = List.of(service.anonymous(), service.viewer(), service.operator(), service.admin());
        Set<String> routes = routes();
        assertThat(routes).contains("GET /openapi.json", "DELETE /users/x");

        for (String route : routes) {
            String least = EXPECTED.stream()
                    .filter(rule -> route.matches(rule.getKey()))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("Say here who may " + route))
                    .getValue();
            for (int i = 0; i < CALLERS.size(); i++) {
                var status = assertThat(call(clients.get(i), route)).as("%s as %s", route, CALLERS.get(i));
                if (i < CALLERS.indexOf(least)) {
                    status.isEqualTo(i == 0 ? 401 : 403);
                } else {
                    status.isNotIn(401, 403).isLessThan(500);
                }
            }
        }
    }

    @Test
    void onlyTheHealthCheckIsOpenAndItGivesNothingAway() {
        assertThat(service.anonymous().page("/actuator/health").expect(200).propertyNames())
                .isSubsetOf("status", "groups");
        service.anonymous().page("/actuator").expect(401);
        service.anonymous().page("/%61pi/v1/alarms").expect(401);
        service.anonymous().get("/nothing").expect(401);
    }

    @Test
    void pagesCarryAStrictContentPolicy() {
        assertThat(service.anonymous().page("/").header("Content-Security-Policy"))
                .contains("script-src 'self';", "frame-ancestors 'none'")
                .doesNotContain("unsafe-eval");
    }

    private Set<String> routes() {
        var routes = new TreeSet<String>();
        service.context()
                .getBean("requestMappingHandlerMapping", RequestMappingHandlerMapping.class)
                .getHandlerMethods()
                .keySet()
                .forEach(route -> {
                    for (String path : route.getPatternValues()) {
                        if (path.startsWith("/api/v1/")) {
                            route.getMethodsCondition()
                                    .getMethods()
                                    .forEach(method -> routes.add(
                                            method + " " + path.substring(7).replaceAll("\\{[^/]*}", "x")));
                        }
                    }
                });
        return routes;
    }

    private static int call(Client client, String route) {
        String[] words = route.split(" ");
        if (words[1].equals("/events")) {
            var stream = client.stream(words[1]);
            stream.body().close();
            return stream.statusCode();
        }
        return client.send(words[0], words[1], words[0].startsWith("P") ? "{}" : null)
                .status();
    }
}
