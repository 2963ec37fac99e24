package org.shorecast.access;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import org.shorecast.input.Input;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.security.config.ObjectPostProcessor;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.core.Authentication;
import org.springframework.security.oauth2.client.OAuth2AuthorizedClient;
import org.springframework.security.oauth2.client.registration.ClientRegistrationRepository;
import org.springframework.security.oauth2.client.registration.ClientRegistrations;
import org.springframework.security.oauth2.client.web.HttpSessionOAuth2AuthorizedClientRepository;
import org.springframework.security.oauth2.client.web.OAuth2AuthorizationRequestRedirectFilter;
import org.springframework.security.oauth2.core.oidc.user.OidcUser;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.context.RequestAttributeSecurityContextRepository;
import org.springframework.util.function.SingletonSupplier;

/** Sign-in through an OpenID Connect provider. It ends in the same cookie as a sign-in by password. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnProperty("shorecast.oidc.issuer")
class SingleSignOn {
    private static final Logger LOG = LoggerFactory.getLogger(SingleSignOn.class);
    private static final String ID = "sso";

    static final String START = "/oauth2/authorization/" + ID;

    private final HttpSessionOAuth2AuthorizedClientRepository tokens =
            new HttpSessionOAuth2AuthorizedClientRepository();
    private final Provider provider;
    private final SignIns signIns;
    private final Audit audit;

    SingleSignOn(Provider provider, SignIns signIns, Audit audit) {
        this.provider = provider;
        this.signIns = signIns;
        this.audit = audit;
    }

    /** The provider is first asked when someone signs in: its outage must not keep Shorecast from starting. */
    @Bean
    ClientRegistrationRepository registrations() {
        var registration = SingletonSupplier.of(() -> ClientRegistrations.fromOidcIssuerLocation(provider.issuer())
                .registrationId(ID)
                .clientId(provider.clientId())
                .clientSecret(provider.clientSecret())
                .scope(provider.scopes())
                .build());
        return id -> id.equals(ID) ? registration.obtain() : null;
    }

    @Bean
    static ProviderTokens providerTokens() {
        return new ProviderTokens();
    }

    @Bean
    @Order(1)
    SecurityFilterChain singleSignOnFlow(HttpSecurity http) {
        return http.securityMatcher("/oauth2/**", "/login/oauth2/**")
                .securityContext(
                        context -> context.securityContextRepository(new RequestAttributeSecurityContextRepository()))
                .requestCache(AbstractHttpConfigurer::disable)
                .oauth2Login(login -> login.loginPage("/")
                        .authorizedClientRepository(tokens)
                        .successHandler(this::signIn)
                        .failureHandler(SingleSignOn::failed)
                        .withObjectPostProcessor(new ReportUnreachableProvider()))
                .build();
    }

    private void signIn(HttpServletRequest request, HttpServletResponse response, Authentication proof)
            throws IOException {
        OidcUser user = (OidcUser) Objects.requireNonNull(proof.getPrincipal());
        // The prefix keeps a provider's "admin" from passing for the local one in the audit trail.
        String name = "sso:"
                + Objects.requireNonNullElse(user.getPreferredUsername(), user.getName())
                        .replaceAll("\\p{Cntrl}", " ");
        Optional<Role> role = provider.roleOf(user.getClaims())
                .or(() -> Optional.<OAuth2AuthorizedClient>ofNullable(tokens.loadAuthorizedClient(ID, proof, request))
                        .flatMap(client -> provider.roleOf(ProviderTokens.claimsOfAccessToken(
                                client.getAccessToken().getTokenValue(),
                                client.getClientRegistration(),
                                user.getName()))));
        String detail = role.map(Input::nameOf).orElse("refused, no role") + "; subject " + user.getName() + " from "
                + request.getRemoteAddr();
        audit.recordAs(name, "user.sign-in", "user:" + name, detail);
        role.ifPresent(granted -> response.addHeader(
                HttpHeaders.SET_COOKIE,
                SignIns.cookie(signIns.startGuest(name, granted), request)
                        .build()
                        .toString()));
        finish(request, response, role.isPresent() ? "/" : "/?sso=no-role");
    }

    private static void failed(HttpServletRequest request, HttpServletResponse response, Exception failure)
            throws IOException {
        LOG.warn(
                "Single sign-on failed: {}",
                String.valueOf(failure.getMessage()).replaceAll("\\p{Cntrl}", " "));
        finish(request, response, "/?sso=failed");
    }

    /** The servlet session only carried the flow's state and the provider's tokens. */
    private static void finish(HttpServletRequest request, HttpServletResponse response, String page)
            throws IOException {
        request.getSession().invalidate();
        response.sendRedirect(page);
    }

    private static final class ReportUnreachableProvider
            implements ObjectPostProcessor<OAuth2AuthorizationRequestRedirectFilter> {
        @Override
        public <F extends OAuth2AuthorizationRequestRedirectFilter> F postProcess(F start) {
            start.setAuthenticationFailureHandler(SingleSignOn::failed);
            return start;
        }
    }
}
