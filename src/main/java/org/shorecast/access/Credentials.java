package org.shorecast.access;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.shorecast.api.Problem;
import org.shorecast.api.Problems;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.util.WebUtils;

/**
 * Finds out who is calling: by API key, by Basic, or by the console's cookie. Spring's Basic and bearer filters would change
 * the released answers: they pass over an unknown scheme in silence, and cannot answer 429 after failed sign-ins or 503 while
 * the database is away.
 */
final class Credentials extends OncePerRequestFilter {
    static final String WRONG_PASSWORD = "The user name or the password is wrong.";

    private final ApiKeys keys;
    private final Passwords passwords;
    private final SignIns signIns;

    Credentials(ApiKeys keys, Passwords passwords, SignIns signIns) {
        this.keys = keys;
        this.passwords = passwords;
        this.signIns = signIns;
    }

    static Optional<String> sessionToken(HttpServletRequest request) {
        return Optional.ofNullable(WebUtils.getCookie(request, SignIns.COOKIE)).map(Cookie::getValue);
    }

    /** A browser that got a Basic challenge would show its own dialog, and then send the password with forged requests. */
    static Problem unauthorized(String detail, HttpServletRequest request) {
        var problem = new Problem(HttpStatus.UNAUTHORIZED, detail)
                .with(HttpHeaders.WWW_AUTHENTICATE, "Bearer realm=\"Shorecast\"");
        boolean browser = request.getHeader("Sec-Fetch-Mode") != null
                || request.getHeader("X-Requested-With") != null
                || String.valueOf(request.getHeader(HttpHeaders.ACCEPT)).contains(MediaType.TEXT_HTML_VALUE)
                || String.valueOf(request.getHeader(HttpHeaders.USER_AGENT)).startsWith("Mozilla/");
        return browser
                ? problem
                : problem.with(HttpHeaders.WWW_AUTHENTICATE, "Basic realm=\"Shorecast\", charset=\"UTF-8\"");
    }

    /** Pages and the health check must answer while the database is down. */
    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return RouteRoles.needed(request).isEmpty();
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        try {
            identify(request)
                    .ifPresent(caller -> SecurityContextHolder.getContext()
                            .setAuthentication(
                                    UsernamePasswordAuthenticationToken.authenticated(caller, null, List.of())));
        } catch (RuntimeException e) {
            Problems.of(e).send(response);
            return;
        }
        chain.doFilter(request, response);
    }

    private Optional<Identity> identify(HttpServletRequest request) {
        String header = request.getHeader(HttpHeaders.AUTHORIZATION);
        if (header == null) {
            return sessionToken(request).flatMap(signIns::find);
        }
        String[] words = header.strip().split(" +", 2);
        String proof = words.length == 2 ? words[1] : "";
        return Optional.of(
                switch (words[0].toLowerCase(Locale.ROOT)) {
                    case "bearer" ->
                        keys.find(proof).orElseThrow(() -> unauthorized("The API key is unknown or revoked.", request));
                    case "basic" -> basic(proof, request).orElseThrow(() -> unauthorized(WRONG_PASSWORD, request));
                    default -> throw unauthorized("The Authorization header must start with Bearer or Basic.", request);
                });
    }

    private Optional<Identity> basic(String encoded, HttpServletRequest request) {
        String[] pair;
        try {
            pair = new String(Base64.getDecoder().decode(encoded), StandardCharsets.UTF_8).split(":", 2);
        } catch (IllegalArgumentException notBase64) {
            return Optional.empty();
        }
        return pair.length < 2
                ? Optional.empty()
                : passwords
                        .check(pair[0], pair[1], request.getRemoteAddr())
                        .map(role -> new Identity(pair[0], role, Identity.Proof.PASSWORD));
    }
}
