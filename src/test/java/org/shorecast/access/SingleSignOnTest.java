package org.shorecast.access;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.factories.DefaultJWSSignerFactory;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.shorecast.input.Json;
import org.shorecast.testing.Answer;
import org.shorecast.testing.Client;
import org.shorecast.testing.LocalWeb;
import org.shorecast.testing.Service;
import org.springframework.web.util.UriComponentsBuilder;

/** The whole code flow, against a provider played by the test. */
class SingleSignOnTest {
    private static final LocalWeb PROVIDER = new LocalWeb();

    private static RSAKey key;
    private static com.nimbusds.jose.jwk.ECKey curveKey;
    private static Service service;

    @BeforeAll
    static void start() throws JOSEException {
        key = new RSAKeyGenerator(2048).generate();
        curveKey = new com.nimbusds.jose.jwk.gen.ECKeyGenerator(com.nimbusds.jose.jwk.Curve.P_256).generate();
        service = new Service()
                .property("shorecast.oidc.issuer", PROVIDER.url(""))
                .property("shorecast.oidc.client-id", "shorecast")
                .property("shorecast.oidc.client-secret", "secret")
                .property("shorecast.oidc.roles-claim", "realm.groups")
                .property("shorecast.oidc.operators", "vts,pilots")
                .property("shorecast.oidc.viewers", "staff")
                .start();
        assertThat(service.anonymous().page(SingleSignOn.START).header("Location"))
                .as("while the provider is down")
                .endsWith("/?sso=failed");

        answer("/keys", new JWKSet(List.of(key.toPublicJWK(), curveKey.toPublicJWK())).toJSONObject());
        answer(
                "/.well-known/openid-configuration",
                Map.of(
                        "issuer", PROVIDER.url(""),
                        "authorization_endpoint", PROVIDER.url("/authorize"),
                        "token_endpoint", PROVIDER.url("/token"),
                        "jwks_uri", PROVIDER.url("/keys"),
                        "subject_types_supported", List.of("public")));
    }

    @AfterAll
    static void stop() {
        service.close();
        PROVIDER.close();
    }

    @Test
    void aUserGetsTheHighestRoleOfTheirGroups() throws JOSEException {
        assertThat(service.anonymous()
                        .get("/session")
                        .expect(401)
                        .path("singleSignOn")
                        .asString())
                .isEqualTo(SingleSignOn.START);

        Client browser = service.anonymous().with("Cookie", cookies(signIn(key, "staff", "pilots")));

        assertThat(browser.get("/session").ok().toString()).isEqualTo("{\"name\":\"sso:admin\",\"role\":\"operator\"}");
        browser.get("/users").expect(403);
        assertThat(service.admin().get("/audit?actor=sso:admin").text()).contains("operator; subject 42");
    }

    @Test
    void aUserInNoMappedGroupOrWithAnotherKeysTokenGetsNothing() throws JOSEException {
        Answer stranger = signIn(key, "cleaners");
        Answer unsigned = signIn(new RSAKeyGenerator(2048).generate(), "vts");

        assertThat(stranger.header("Location")).endsWith("/?sso=no-role");
        assertThat(unsigned.header("Location")).endsWith("/?sso=failed");
        assertThat(cookies(stranger) + cookies(unsigned)).doesNotContain(SignIns.COOKIE);
    }

    @Test
    void aTokenSignedWithEs256IsTaken() throws JOSEException {
        assertThat(cookies(signIn(curveKey, null, List.of("vts")))).contains(SignIns.COOKIE);
    }

    @Test
    void groupsThatOnlyTheAccessTokenHasCountIfTheProviderSignedIt() throws JOSEException {
        assertThat(cookies(signIn(key, key, List.of("vts")))).contains(SignIns.COOKIE);
        assertThat(signIn(key, new RSAKeyGenerator(2048).generate(), List.of("vts"))
                        .header("Location"))
                .endsWith("/?sso=no-role");
    }

    private static Answer signIn(RSAKey signer, String... groups) throws JOSEException {
        return signIn(signer, null, List.of(groups));
    }

    private static String signed(JWK signer, JWTClaimsSet claims) throws JOSEException {
        var token = new SignedJWT(
                new JWSHeader(signer instanceof RSAKey ? JWSAlgorithm.RS256 : JWSAlgorithm.ES256), claims);
        token.sign(new DefaultJWSSignerFactory().createJWSSigner(signer));
        return token.serialize();
    }

    /** With a signer for the access token, the groups are there and not in the ID token, as Keycloak has them. */
    private static Answer signIn(JWK signer, JWK ofAccessToken, List<String> groups) throws JOSEException {
        Answer started = service.anonymous().page(SingleSignOn.START);
        var request = UriComponentsBuilder.fromUriString(started.header("Location"))
                .build()
                .getQueryParams();
        var claims = new JWTClaimsSet.Builder()
                .issuer(PROVIDER.url(""))
                .audience("shorecast")
                .subject("42")
                .issueTime(new Date())
                .expirationTime(Date.from(Instant.now().plusSeconds(600)))
                .claim("nonce", request.getFirst("nonce"))
                .claim("preferred_username", "admin");
        JWTClaimsSet bare = claims.build();
        JWTClaimsSet whole = claims.claim("realm", Map.of("groups", groups)).build();
        answer(
                "/token",
                Map.of(
                        "token_type",
                        "Bearer",
                        "access_token",
                        ofAccessToken == null ? "a" : signed(ofAccessToken, whole),
                        "id_token",
                        signed(signer, ofAccessToken == null ? whole : bare)));
        return service.anonymous()
                .with("Cookie", cookies(started))
                .page("/login/oauth2/code/sso?code=c&state=" + request.getFirst("state"));
    }

    private static String cookies(Answer answer) {
        return answer.headers().allValues("Set-Cookie").stream()
                .map(cookie -> cookie.split(";")[0])
                .collect(Collectors.joining("; "));
    }

    private static void answer(String path, Object json) {
        PROVIDER.route(path, exchange -> {
            exchange.getResponseHeaders().add("Content-Type", "application/json");
            LocalWeb.answer(exchange, 200, Json.MAPPER.writeValueAsString(json));
        });
    }
}
