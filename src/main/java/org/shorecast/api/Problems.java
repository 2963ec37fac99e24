package org.shorecast.api;

import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.sql.SQLException;
import java.util.Objects;
import org.apache.catalina.connector.ClientAbortException;
import org.apache.tomcat.util.http.InvalidParameterException;
import org.shorecast.database.Sql;
import org.shorecast.input.Refusal;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.webmvc.error.ErrorController;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.dao.ConcurrencyFailureException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.web.ErrorResponse;
import org.springframework.web.HttpMediaTypeNotSupportedException;
import org.springframework.web.HttpRequestMethodNotSupportedException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.context.request.async.AsyncRequestNotUsableException;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;

/** Turns every failure into a problem answer. */
@RestControllerAdvice
@RestController
public class Problems implements ErrorController {
    private static final Logger LOG = LoggerFactory.getLogger(Problems.class);
    private static final String UNIQUE_VIOLATION = "23505";
    private static final String DISK_FULL = "53100";

    @ExceptionHandler
    void answer(Exception failure, HttpServletResponse response) throws IOException {
        if (!(failure instanceof AsyncRequestNotUsableException || failure instanceof ClientAbortException)) {
            of(failure).send(response);
        }
    }

    /** Where the servlet container sends what failed outside a controller. */
    @RequestMapping("/error")
    void containerError(HttpServletRequest request, HttpServletResponse response) throws IOException {
        if (request.getAttribute(RequestDispatcher.ERROR_EXCEPTION) instanceof Exception failure) {
            of(failure).send(response);
        } else {
            of(request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) instanceof Integer code ? code : 404)
                    .send(response);
        }
    }

    public static Problem of(Exception failure) {
        Throwable root = NestedExceptionUtils.getMostSpecificCause(failure);
        if (root instanceof Problem problem) {
            return problem;
        }
        if (failure instanceof Refusal refusal) {
            return new Problem(
                    HttpStatus.UNPROCESSABLE_CONTENT,
                    String.valueOf(refusal.getMessage()),
                    refusal.faults(),
                    refusal.facts());
        }
        if (Sql.isOutage(failure)) {
            LOG.warn("The database is not available: {}", root.getMessage());
            return new Problem(
                            HttpStatus.SERVICE_UNAVAILABLE,
                            root instanceof SQLException sql && DISK_FULL.equals(sql.getSQLState())
                                    ? "The database's disk is full. What cannot be recorded is not sent."
                                    : "The database is not available. Nothing is sent until it is back.")
                    .with(HttpHeaders.RETRY_AFTER, "5");
        }
        if (failure instanceof ConcurrencyFailureException
                || (root instanceof SQLException sql && UNIQUE_VIOLATION.equals(sql.getSQLState()))) {
            return Problem.conflict("Someone else changed the same thing at the same moment. Try again.");
        }
        return ofRequest(failure);
    }

    static Problem of(int code) {
        HttpStatus status = Objects.requireNonNullElse(HttpStatus.resolve(code), HttpStatus.BAD_REQUEST);
        return new Problem(
                status,
                switch (status) {
                    case NOT_FOUND -> "There is no such route. /api/v1/openapi.json lists them all.";
                    case BAD_REQUEST -> "The request's address or headers are malformed or too long.";
                    default -> status.getReasonPhrase() + ".";
                });
    }

    private static Problem ofRequest(Exception failure) {
        if (failure instanceof MethodArgumentTypeMismatchException mismatch) {
            return mismatched(mismatch);
        }
        if (failure instanceof HttpMessageNotReadableException) {
            return Problem.badRequest("The request needs a body, and it is missing or incomplete.");
        }
        if (failure instanceof HttpMediaTypeNotSupportedException) {
            return new Problem(
                    HttpStatus.UNSUPPORTED_MEDIA_TYPE, "Send the body with the header Content-Type: application/json.");
        }
        if (failure instanceof HttpRequestMethodNotSupportedException wrong) {
            String allowed = String.join(", ", wrong.getHeaders().getOrEmpty(HttpHeaders.ALLOW));
            return new Problem(
                            HttpStatus.METHOD_NOT_ALLOWED,
                            "This route takes " + allowed + ", not " + wrong.getMethod() + ".")
                    .with(HttpHeaders.ALLOW, allowed);
        }
        if (failure instanceof InvalidParameterException) {
            return Problem.badRequest("The query string is malformed.");
        }
        if (failure instanceof ErrorResponse known) {
            int code = known.getStatusCode().value();
            String detail = known.getBody().getDetail();
            return code == 404 || detail == null ? of(code) : new Problem(HttpStatus.valueOf(code), detail);
        }
        LOG.error("A request failed", failure);
        return new Problem(
                HttpStatus.INTERNAL_SERVER_ERROR, "Shorecast failed to serve this request; its log says why.");
    }

    private static Problem mismatched(MethodArgumentTypeMismatchException mismatch) {
        if (mismatch.getParameter().hasParameterAnnotation(PathVariable.class)) {
            return Problem.notFound(
                    "There is nothing with the " + mismatch.getName() + " \"" + mismatch.getValue() + "\".");
        }
        return Problem.badRequest("The parameter \"" + mismatch.getName() + "\" cannot be \"" + mismatch.getValue()
                + "\"" + QueryParameters.expected(mismatch.getParameter()) + ".");
    }
}
