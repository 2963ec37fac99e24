package org.shorecast.access;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import java.util.stream.Collectors;
import org.shorecast.api.Problem;
import org.shorecast.input.Input;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.authorization.AuthorizationDecision;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.context.RequestAttributeSecurityContextRepository;
import org.springframework.security.web.csrf.CsrfException;
import org.springframework.security.web.csrf.CsrfFilter;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter.ReferrerPolicy;

@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties(Provider.class)
class SecuritySetup {
    private static final String CONTENT_POLICY =
            "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self';"
                    + " connect-src 'self'; manifest-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none';"
                    + " img-src 'self' data: blob:";

    @Bean
    SecurityFilterChain security(
            HttpSecurity http,
            ApiKeys keys,
            Passwords passwords,
            SignIns signIns,
            Provider provider,
            ObjectProvider<ImageSources> images) {
        return http.addFilterBefore(new Credentials(keys, passwords, signIns), CsrfFilter.class)
                .securityContext(
                        context -> context.securityContextRepository(new RequestAttributeSecurityContextRepository()))
                .sessionManagement(AbstractHttpConfigurer::disable)
                .requestCache(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .csrf(csrf -> csrf.spa().requireCsrfProtectionMatcher(SecuritySetup::couldBeForged))
                .authorizeHttpRequests(routes -> routes.dispatcherTypeMatchers(
                                DispatcherType.ASYNC, DispatcherType.ERROR)
                        .permitAll()
                        .anyRequest()
                        .access((caller, route) -> new AuthorizationDecision(RouteRoles.needed(route.getRequest())
                                .map(Caller::has)
                                .orElse(true))))
                .exceptionHandling(refusals -> refusals.authenticationEntryPoint((request, response, e) ->
                                signInFirst(request, provider).send(response))
                        .accessDeniedHandler(
                                (request, response, e) -> denied(request, e).send(response)))
                .headers(headers -> headers.referrerPolicy(referrer -> referrer.policy(ReferrerPolicy.STRICT_ORIGIN))
                        .addHeaderWriter((request, response) ->
                                response.setHeader("Content-Security-Policy", contentPolicy(request, images))))
                .build();
    }

    /** Only a cookie is sent without the caller's doing. */
    private static boolean couldBeForged(HttpServletRequest request) {
        return CsrfFilter.DEFAULT_CSRF_MATCHER.matches(request)
                && Caller.identity()
                        .filter(caller -> caller.proof() == Identity.Proof.COOKIE)
                        .isPresent();
    }

    private static Problem signInFirst(HttpServletRequest request, Provider provider) {
        Problem problem =
                Credentials.unauthorized("Sign in, or send an API key as Authorization: Bearer <key>.", request);
        return provider.issuer().isEmpty() ? problem : problem.withFact("singleSignOn", SingleSignOn.START);
    }

    private static Problem denied(HttpServletRequest request, AccessDeniedException cause) {
        return Problem.forbidden(
                cause instanceof CsrfException
                        ? "The header X-XSRF-TOKEN must repeat the cookie XSRF-TOKEN. Load the page again."
                        : "This needs the role "
                                + Input.nameOf(RouteRoles.needed(request).orElse(Role.ADMIN)) + ".");
    }

    private static String contentPolicy(HttpServletRequest request, ObjectProvider<ImageSources> images) {
        return request.getRequestURI().startsWith("/api/")
                ? CONTENT_POLICY
                : images.stream()
                        .flatMap(sources -> sources.origins().stream())
                        .map(origin -> " " + origin)
                        .collect(Collectors.joining("", CONTENT_POLICY, ""));
    }
}
