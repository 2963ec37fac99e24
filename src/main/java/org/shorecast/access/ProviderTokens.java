package org.shorecast.access;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.springframework.security.oauth2.client.oidc.authentication.OidcIdTokenDecoderFactory;
import org.springframework.security.oauth2.client.oidc.authentication.OidcIdTokenValidator;
import org.springframework.security.oauth2.client.registration.ClientRegistration;
import org.springframework.security.oauth2.jose.jws.SignatureAlgorithm;
import org.springframework.security.oauth2.jwt.JwtDecoder;
import org.springframework.security.oauth2.jwt.JwtDecoderFactory;
import org.springframework.security.oauth2.jwt.JwtException;
import org.springframework.security.oauth2.jwt.JwtValidators;
import org.springframework.security.oauth2.jwt.NimbusJwtDecoder;

/** Checks the provider's tokens against its published keys. Spring's own factory takes RS256 alone. */
final class ProviderTokens implements JwtDecoderFactory<ClientRegistration> {
    @Override
    public JwtDecoder createDecoder(ClientRegistration client) {
        NimbusJwtDecoder decoder = signedBy(client);
        decoder.setJwtValidator(JwtValidators.createDefaultWithValidators(List.of(new OidcIdTokenValidator(client))));
        decoder.setClaimSetConverter(OidcIdTokenDecoderFactory.createDefaultClaimTypeConverter());
        return decoder;
    }

    /** Keycloak lists a user's roles only in the access token, unless it is told otherwise. None if that is no signed JWT. */
    static Map<String, Object> claimsOfAccessToken(String token, ClientRegistration client, String subject) {
        NimbusJwtDecoder decoder = signedBy(client);
        decoder.setJwtValidator(JwtValidators.createDefaultWithIssuer(
                Objects.requireNonNull(client.getProviderDetails().getIssuerUri())));
        try {
            Map<String, Object> claims = decoder.decode(token).getClaims();
            return subject.equals(claims.get("sub")) ? claims : Map.of();
        } catch (JwtException e) {
            return Map.of();
        }
    }

    private static NimbusJwtDecoder signedBy(ClientRegistration client) {
        return NimbusJwtDecoder.withJwkSetUri(
                        Objects.requireNonNull(client.getProviderDetails().getJwkSetUri()))
                .jwsAlgorithms(all -> all.addAll(List.of(SignatureAlgorithm.values())))
                .build();
    }
}
