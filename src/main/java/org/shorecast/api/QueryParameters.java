package org.shorecast.api;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.reflect.Parameter;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shorecast.input.Input;
import org.shorecast.input.Spelling;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.converter.Converter;
import org.springframework.core.convert.converter.ConverterFactory;
import org.springframework.format.FormatterRegistry;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;

/** Query parameters read as strictly as bodies are: a mistyped filter must not quietly give everything. */
final class QueryParameters implements HandlerInterceptor {
    static void addConverters(FormatterRegistry registry) {
        // An offset's "+" arrives as a space unless the caller thought of encoding it.
        registry.addConverter(String.class, Instant.class, text -> Input.parseInstant(text.replace(' ', '+')));
        registry.addConverterFactory(new Choices());
    }

    /** A clause that says what the parameter takes. */
    static String expected(MethodParameter parameter) {
        var declared = ResolvableType.forMethodParameter(parameter);
        Class<?> type = (declared.hasGenerics() ? declared.getGeneric(0) : declared).toClass();
        if (type.isEnum()) {
            return Arrays.stream(type.getEnumConstants())
                    .map(constant -> Input.nameOf((Enum<?>) constant))
                    .collect(Collectors.joining(", ", "; it takes ", ""));
        }
        if (type == Instant.class) {
            return "; it takes a date and time with an offset, such as 2026-12-21T10:00:00Z";
        }
        if (type == boolean.class || type == Boolean.class) {
            return "; it takes true or false";
        }
        return type.isPrimitive() || Number.class.isAssignableFrom(type) ? "; it takes a number" : "";
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (request.getQueryString() == null || !(handler instanceof HandlerMethod route)) {
            return true;
        }
        var known = new ArrayList<>(List.of("limit", "cursor"));
        for (Parameter parameter : route.getMethod().getParameters()) {
            RequestParam named = parameter.getAnnotation(RequestParam.class);
            if (named != null && !Map.class.isAssignableFrom(parameter.getType())) {
                known.addAll(List.of(parameter.getName(), named.value(), named.name()));
            } else if (readsTheQueryItself(parameter)) {
                return true;
            }
        }
        for (String name : request.getParameterMap().keySet()) {
            if (!known.contains(name)) {
                throw Problem.badRequest(
                        "\"" + name + "\" is not a parameter of this route" + Spelling.hint(name, known));
            }
        }
        return true;
    }

    private static boolean readsTheQueryItself(Parameter parameter) {
        return parameter.getType() != Paging.class
                && Stream.of(PathVariable.class, RequestBody.class, RequestHeader.class)
                        .noneMatch(parameter::isAnnotationPresent);
    }

    private static final class Choices implements ConverterFactory<String, Enum<?>> {
        @Override
        public <T extends Enum<?>> Converter<String, T> getConverter(Class<T> type) {
            return text -> Arrays.stream(type.getEnumConstants())
                    .filter(constant -> Input.nameOf(constant).equals(text))
                    .findFirst()
                    .orElseThrow(IllegalArgumentException::new);
        }
    }
}
