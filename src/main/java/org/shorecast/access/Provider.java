package org.shorecast.access;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.shorecast.input.Refusal;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * An OpenID Connect provider, and which of its groups have which role.
 *
 * @param issuer empty where there is none
 * @param rolesClaim in the ID token or the user info; a full stop steps into an object
 */
@ConfigurationProperties("shorecast.oidc")
record Provider(
        @DefaultValue("") String issuer,
        @DefaultValue("") String clientId,
        @DefaultValue("") String clientSecret,
        @DefaultValue({"openid", "profile"}) List<String> scopes,
        @DefaultValue("groups") String rolesClaim,
        @DefaultValue List<String> admins,
        @DefaultValue List<String> operators,
        @DefaultValue List<String> viewers) {

    Provider {
        if (!issuer.isEmpty()
                && (clientId.isEmpty()
                        || !scopes.contains("openid")
                        || admins.size() + operators.size() + viewers.size() == 0)) {
            throw new Refusal(
                    "",
                    "SHORECAST_OIDC_ISSUER needs SHORECAST_OIDC_CLIENT_ID, the scope openid, and a group in SHORECAST_OIDC_ADMINS, _OPERATORS or _VIEWERS.");
        }
    }

    /** The highest role that any of the user's groups has. */
    Optional<Role> roleOf(Map<String, Object> claims) {
        Object claim = claims.get(rolesClaim);
        if (claim == null) {
            claim = claims;
            for (String step : rolesClaim.split("\\.")) {
                claim = claim instanceof Map<?, ?> members ? members.get(step) : null;
            }
        }
        Collection<?> groups = claim instanceof Collection<?> many
                ? many
                : Stream.ofNullable(claim).toList();
        return Map.of(Role.ADMIN, admins, Role.OPERATOR, operators, Role.VIEWER, viewers).entrySet().stream()
                .filter(role -> !Collections.disjoint(role.getValue(), groups))
                .map(Map.Entry::getKey)
                .max(Comparator.naturalOrder());
    }
}
