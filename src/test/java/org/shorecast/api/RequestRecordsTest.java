package org.shorecast.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.shorecast.access.Callers;
import org.shorecast.ais.Mmsi;
import org.shorecast.catalog.MessageRequest;
import org.shorecast.dispatch.OnTheShore;
import org.shorecast.geo.Position;
import org.shorecast.input.Input;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** The records that describe requests for OpenAPI must name exactly what the routes' readers ask for. */
class RequestRecordsTest extends OnTheShore {
    /** What an answer has, and a request may repeat without effect. */
    private static final Set<String> ECHOED = Set.of(
            "SiteRequest.feedStatus",
            "SiteRequest.id",
            "SiteRequest.lastBroadcastAt",
            "SiteRequest.latest",
            "SiteRequest.nextBroadcastAt",
            "SiteRequest.simulated",
            "SiteRequest.warnings",
            "SiteRequest.withheld",
            "ZoneRequest.id",
            "ZoneRequest.idle",
            "ZoneRequest.shapes");

    private final Set<String> declared = new TreeSet<>();
    private final Set<String> asked = new TreeSet<>();

    /** An object that notes which of its members are asked for. */
    @SuppressWarnings("serial")
    private static final class Watched extends ObjectNode {
        private final transient Set<String> asked;
        private final String path;

        Watched(String path, Set<String> asked) {
            super(JsonNodeFactory.instance);
            this.path = path;
            this.asked = asked;
        }

        @Override
        public JsonNode get(String name) {
            asked.add(path + "." + name);
            return super.get(name);
        }
    }

    @AfterEach
    void signOut() {
        SecurityContextHolder.clearContext();
    }

    @Test
    void eachRecordHasWhatItsReaderAsksFor() throws IllegalAccessException {
        Callers.becomeAdmin();

        var routes =
                shore.service().context().getBean("requestMappingHandlerMapping", RequestMappingHandlerMapping.class);
        for (HandlerMethod route : routes.getHandlerMethods().values()) {
            Body body = route.getMethodAnnotation(Body.class);
            if (body == null || !body.value().isRecord()) {
                continue;
            }
            ObjectNode sample = sample(body.value());
            call(route.createWithResolvedBean(), sample);
            if (body.value().getSimpleName().equals("MessageBody")) {
                // The route reads a copy, which cannot be watched.
                MessageRequest.read(Input.of(sample));
            }
        }
        asked.removeAll(ECHOED);

        assertThat(declared).hasSizeGreaterThan(90);
        assertThat(asked).containsExactlyInAnyOrderElementsOf(declared);
    }

    /** With the objects inside it, and no values: every reader refuses it, so nothing is stored. */
    private ObjectNode sample(Class<?> type) {
        String path = type.getSimpleName();
        var object = new Watched(path, asked);
        for (RecordComponent member : type.getRecordComponents()) {
            String inner = path + "." + member.getName();
            declared.add(inner);
            if (isRequest(member.getType())) {
                object.set(member.getName(), sample(member.getType()));
            } else if (member.getGenericType() instanceof ParameterizedType list
                    && list.getActualTypeArguments()[0] instanceof Class<?> item
                    && isRequest(item)) {
                ArrayNode items = object.putArray(member.getName());
                kindsOf(item)
                        .forEach(kind -> items.add(
                                kind.isEmpty() ? sample(item) : sample(item).put("type", kind)));
            } else if (inner.equals("StationRequest.link")) {
                // The log-in and the certificates are read only for a link that can have them.
                object.put("link", "tls://127.0.0.1:1");
            }
        }
        return object;
    }

    /** What a feed or a broadcast asks for depends on its type. */
    private static List<String> kindsOf(Class<?> item) {
        return Stream.of(item.getRecordComponents())
                .filter(member -> member.getName().equals("type"))
                .findFirst()
                .map(member -> member.getType().isEnum()
                        ? Stream.of(member.getType().getEnumConstants())
                                .map(kind -> Input.nameOf((Enum<?>) kind))
                                .toList()
                        : List.of("met-hydro", "environmental", "seaway-water-level", "noaa-water-level"))
                .orElse(List.of(""));
    }

    private static boolean isRequest(Class<?> type) {
        return type.isRecord() && type != Mmsi.class && type != Position.class;
    }

    private static void call(HandlerMethod route, JsonNode body) throws IllegalAccessException {
        Object[] arguments = Stream.of(route.getMethod().getParameterTypes())
                .map(type -> type == JsonNode.class
                        ? body
                        : type == String.class ? "nothing" : type == boolean.class ? (Object) false : null)
                .toArray();
        route.getMethod().setAccessible(true);
        assertThatThrownBy(() -> route.getMethod().invoke(route.getBean(), arguments))
                .as("%s", route)
                .isInstanceOf(InvocationTargetException.class);
    }
}
