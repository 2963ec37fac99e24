package org.shorecast.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shorecast.api.Events;
import org.shorecast.testing.Answer;
import org.shorecast.testing.Client;
import org.shorecast.testing.MovableClock;
import org.shorecast.testing.Service;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

class AccessTest {
    private static final String PASSWORD = "night watch ø";

    private final Service service = Service.shared();
    private final Client admin = service.admin();

    @Test
    void aKeyIsShownOnceStoredHashedAndDeadOnceRevoked() {
        JsonNode created = admin.post("/api-keys", Map.of("name", "port system", "role", "operator"))
                .expect(201);
        String key = created.path("key").asString();
        Client program = service.anonymous().with("Authorization", "Bearer " + key);

        assertThat(program.get("/session").ok().toString())
                .isEqualTo("{\"name\":\"key:port system\",\"role\":\"operator\"}");
        assertThat(admin.get("/api-keys").text() + stored("api_key") + stored("audit"))
                .contains("port system")
                .doesNotContain(key);

        admin.delete("/api-keys/" + created.path("id").asString()).expect(204);
        program.get("/session").expect(401);
    }

    @Test
    void aRememberedPasswordEndsWithItsChangeOrItsUser() {
        Client user = user("ada", "operator");
        user.get("/session").expect(200);
        assertThat(stored("account")).contains("bcrypt").doesNotContain(PASSWORD);

        admin.put("/users/ada", Map.of("role", "viewer")).expect(200);
        assertThat(user.get("/session").ok().path("role").asString()).isEqualTo("viewer");

        admin.put("/users/ada", Map.of("role", "viewer", "password", "another one"))
                .expect(200);
        user.get("/session").expect(401);

        Client renewed = service.anonymous().basic("ada", "another one");
        renewed.get("/session").expect(200);
        admin.delete("/users/ada").expect(204);
        renewed.get("/session").expect(401);

        assertThat(admin.get("/audit?subject=user:ada").items())
                .extracting(entry -> entry.path("actor").asString() + " "
                        + entry.path("action").asString())
                .containsExactly("admin user.delete", "admin user.password", "admin user.role", "admin user.create");
    }

    @Test
    void theCookieAloneNeedsACsrfTokenAndEndsAtSignOut() {
        user("bo", "operator");
        Answer signedIn = signIn("bo", PASSWORD);
        assertThat(signedIn.header("Set-Cookie")).contains("HttpOnly", "SameSite=Strict");
        Client browser = browser(signedIn);

        browser.get("/alarms").expect(200);
        assertThat(browser.delete("/session").expect(403).path("detail").asString())
                .contains("X-XSRF-TOKEN");
        browser.with("X-XSRF-TOKEN", "wrong").delete("/session").expect(403);
        browser.with("X-XSRF-TOKEN", cookie(signedIn, "XSRF-TOKEN"))
                .delete("/session")
                .expect(204);
        browser.get("/alarms").expect(401);
    }

    @Test
    void changingOnesPasswordNeedsThePresentOneAndSignsOutElsewhere() {
        user("cy", "viewer");
        Client elsewhere = browser(signIn("cy", PASSWORD));
        Answer signedIn = signIn("cy", PASSWORD);
        Client here = browser(signedIn).with("X-XSRF-TOKEN", cookie(signedIn, "XSRF-TOKEN"));

        assertThat(here.put("/session/password", Map.of("currentPassword", "wrong", "password", "short"))
                        .faults())
                .containsOnlyKeys("/currentPassword", "/password");
        Answer changed =
                here.put("/session/password", Map.of("currentPassword", PASSWORD, "password", "a new password"));

        changed.expect(204);
        elsewhere.get("/session").expect(401);
        service.anonymous()
                .with("Cookie", SignIns.COOKIE + "=" + cookie(changed, SignIns.COOKIE))
                .get("/session")
                .expect(200);
    }

    @Test
    void aSignInLapsesAfterTwelveIdleHours() {
        var clock = new MovableClock(Instant.parse("2026-01-01T00:00:00Z"));
        var signIns = new SignIns(service.bean(JdbcClient.class), service.bean(Events.class), clock);
        String token = signIns.start("admin");

        for (int i = 0; i < 3; i++) {
            clock.advance(Duration.ofHours(11));
            assertThat(signIns.find(token)).isPresent();
        }
        clock.advance(Duration.ofHours(12));
        assertThat(signIns.find(token)).isEmpty();
    }

    @Test
    void aBrowserIsNeverChallengedToBasic() {
        assertThat(service.anonymous().get("/alarms").header("WWW-Authenticate"))
                .contains("Basic");
        assertThat(service.anonymous()
                        .with("User-Agent", "Mozilla/5.0")
                        .get("/alarms")
                        .header("WWW-Authenticate"))
                .doesNotContain("Basic");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Basic", "Basic !!!", "Basic YQ==", "Basic AAA6AA==", "Bearer", "Digest x"})
    void malformedCredentialsAreA401(String header) {
        service.anonymous().with("Authorization", header).get("/alarms").expect(401);
    }

    @Test
    void theLastAdminStays() {
        admin.delete("/users/admin").expect(409);
        admin.put("/users/admin", Map.of("role", "viewer")).expect(409);
    }

    @Test
    void aPasswordIsNeverCutToWhatTheHashReads() {
        assertThat(admin.put("/users/di", Map.of("role", "viewer", "password", "ø".repeat(37)))
                        .faults())
                .containsOnlyKeys("/password");
        admin.put("/users/di", Map.of("role", "viewer", "password", "ø".repeat(36)))
                .expect(201);

        signIn("di", "ø".repeat(37)).expect(401);
    }

    @Test
    void guessingIsSlowedWithoutLockingAnyoneOutForGood() {
        var clock = new MovableClock(Instant.parse("2026-01-01T00:00:00Z"));
        var failures = new FailedSignIns(clock);
        IntStream.range(0, 5).forEach(i -> failures.attempt("guesser", "admin", () -> false));

        assertThatThrownBy(() -> failures.attempt("guesser", "admin", () -> true))
                .hasMessageContaining("2 s");
        assertThat(failures.attempt("elsewhere", "admin", () -> true)).isTrue();

        for (int i = 0; i < 50; i++) {
            clock.advance(Duration.ofMinutes(1));
            failures.attempt("guesser", "admin", () -> false);
        }
        assertThatThrownBy(() -> failures.attempt("guesser", "other", () -> true))
                .hasMessageContaining("60 s");
        clock.advance(Duration.ofMinutes(1));
        assertThat(failures.attempt("guesser", "admin", () -> true)).isTrue();
    }

    private Client user(String name, String role) {
        admin.put("/users/" + name, Map.of("role", role, "password", PASSWORD)).expect(201);
        return service.anonymous().basic(name, PASSWORD);
    }

    private Answer signIn(String name, String password) {
        return service.anonymous().post("/session", Map.of("username", name, "password", password));
    }

    private Client browser(Answer signedIn) {
        return service.anonymous()
                .with(
                        "Cookie",
                        SignIns.COOKIE + "=" + cookie(signedIn, SignIns.COOKIE) + "; XSRF-TOKEN="
                                + cookie(signedIn, "XSRF-TOKEN"));
    }

    private static String cookie(Answer answer, String name) {
        Matcher cookie = Pattern.compile(name + "=([^;]+)").matcher(answer.header("Set-Cookie"));
        assertThat(cookie.find()).as(answer.toString()).isTrue();
        return cookie.group(1);
    }

    private String stored(String table) {
        return service.bean(JdbcClient.class)
                .sql("select * from " + table)
                .query()
                .listOfRows()
                .toString();
    }
}
