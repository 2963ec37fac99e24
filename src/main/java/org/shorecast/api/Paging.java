package org.shorecast.api;

import java.time.DateTimeException;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;

/** The query parameters {@code limit} and {@code cursor}. A handler takes it as an argument, without an annotation. */
public record Paging(int limit, @Nullable String cursor) {
    static final int DEFAULT_LIMIT = 100;
    static final int MAX_LIMIT = 1000;
    private static final int MAX_BYTES = 2 << 20;

    /** How many rows to fetch: one more than asked shows whether the list goes on. */
    public int fetch() {
        return limit + 1;
    }

    /** For a list in falling order of a number: rows below this one are wanted. */
    public long before() {
        return cursor(Long::parseLong, Long.MAX_VALUE);
    }

    public <T> T cursor(Function<String, T> parser, T atTheStart) {
        try {
            return cursor == null ? atTheStart : parser.apply(cursor);
        } catch (IllegalArgumentException | DateTimeException e) {
            throw Problem.badRequest(
                    "The parameter \"cursor\" must be the \"next\" of an earlier answer from this route.");
        }
    }

    /** For rows of these sizes: the page ends early once it is large, but has at least one. */
    public Paging within(List<Long> bytes) {
        long total = 0;
        for (int i = 0; i < Math.min(limit, bytes.size()); i++) {
            total += bytes.get(i);
            if (total > MAX_BYTES) {
                return new Paging(Math.max(1, i), cursor);
            }
        }
        return this;
    }

    /** The page of up to {@link #fetch} rows. */
    public <T> Page<T> page(List<T> fetched, Function<T, ?> cursorOf) {
        return fetched.size() <= limit
                ? Page.of(fetched)
                : new Page<>(fetched.subList(0, limit), String.valueOf(cursorOf.apply(fetched.get(limit - 1))));
    }

    static final class Resolver implements HandlerMethodArgumentResolver {
        @Override
        public boolean supportsParameter(MethodParameter parameter) {
            return parameter.getParameterType() == Paging.class;
        }

        @Override
        public Paging resolveArgument(
                MethodParameter parameter,
                @Nullable ModelAndViewContainer model,
                NativeWebRequest request,
                @Nullable WebDataBinderFactory binders) {
            String cursor = request.getParameter("cursor");
            return new Paging(limit(request.getParameter("limit")), cursor == null || cursor.isEmpty() ? null : cursor);
        }

        private static int limit(@Nullable String text) {
            if (text == null || text.isEmpty()) {
                return DEFAULT_LIMIT;
            }
            if (!text.matches("[1-9][0-9]{0,5}") || Integer.parseInt(text) > MAX_LIMIT) {
                throw Problem.badRequest(
                        "The parameter \"limit\" must be from 1 to " + MAX_LIMIT + "; was \"" + text + "\".");
            }
            return Integer.parseInt(text);
        }
    }
}
