package org.shorecast.api;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.shorecast.input.Fault;
import org.shorecast.input.Json;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;

/** A request that cannot be served, answered as RFC 9457 has it. For faults of content see {@link Refusal}. */
public class Problem extends RuntimeException {
    private final HttpStatus status;
    private final transient List<Fault> faults;
    private final transient Map<String, Object> facts;
    private final HttpHeaders headers = new HttpHeaders();

    public Problem(HttpStatus status, String detail) {
        this(status, detail, List.of(new Fault("", detail)), Map.of());
    }

    Problem(HttpStatus status, String detail, List<Fault> faults, Map<String, Object> facts) {
        super(detail, null, false, false);
        this.status = status;
        this.faults = faults;
        this.facts = new HashMap<>(facts);
    }

    public static Problem badRequest(String detail) {
        return new Problem(HttpStatus.BAD_REQUEST, detail);
    }

    public static Problem forbidden(String detail) {
        return new Problem(HttpStatus.FORBIDDEN, detail);
    }

    public static Problem notFound(String detail) {
        return new Problem(HttpStatus.NOT_FOUND, detail);
    }

    public static Problem conflict(String detail) {
        return new Problem(HttpStatus.CONFLICT, detail);
    }

    public static Problem stale(String detail) {
        return new Problem(HttpStatus.PRECONDITION_FAILED, detail);
    }

    public static Problem tooMany(String detail, long retryAfterSeconds) {
        return new Problem(HttpStatus.TOO_MANY_REQUESTS, detail)
                .with(HttpHeaders.RETRY_AFTER, Long.toString(retryAfterSeconds));
    }

    public Problem with(String header, String value) {
        headers.add(header, value);
        return this;
    }

    /** Adds a member to the answer. */
    public Problem withFact(String name, Object value) {
        facts.put(name, value);
        return this;
    }

    public HttpStatus status() {
        return status;
    }

    /**
     * Answers with this problem, whatever media type was asked for. Spring's ProblemDetail would change the released answers:
     * it leaves out "type", adds "instance", follows Accept, and is not written for a refusal in a servlet filter.
     */
    public void send(HttpServletResponse response) throws IOException {
        if (response.isCommitted()) {
            return;
        }
        var body = new LinkedHashMap<String, Object>();
        body.put("type", "about:blank");
        body.put("title", status.getReasonPhrase());
        body.put("status", status.value());
        body.put("detail", getMessage());
        body.put("errors", faults);
        facts.forEach(body::putIfAbsent);
        response.resetBuffer();
        response.setStatus(status.value());
        response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
        headers.forEach((name, values) -> values.forEach(value -> response.addHeader(name, value)));
        byte[] json = Json.MAPPER.writeValueAsBytes(body);
        response.setContentLength(json.length);
        response.getOutputStream().write(json);
    }
}
