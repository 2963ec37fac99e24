package org.shorecast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shorecast.testing.Client;
import org.shorecast.testing.RunningJar;

class ServeIT {
    private static final Pattern SHOWN = Pattern.compile("with the password (\\S+)");

    @TempDir
    Path folder;

    @Test
    void aFirstStartNeedsNothingAndAKillLosesNothing() throws Exception {
        try (var jar =
                new RunningJar(folder).env("SHORECAST_ADMIN_PASSWORD", "").start()) {
            Matcher shown = SHOWN.matcher(jar.output());
            assertThat(shown.find()).as(jar.output()).isTrue();
            Client first = jar.anonymous().basic("admin", shown.group(1));
            Client program = first.withNewKey("viewer");

            var second = new RunningJar(folder);
            assertThat(second.launch().waitFor()).isEqualTo(1);
            assertThat(second.output()).contains("Another Shorecast is running").doesNotContain("\tat ");

            assertThat(second.launch("backup", "backup.zip").waitFor())
                    .as(second.output())
                    .isZero();
            assertThat(second.launch("restore", "backup.zip").waitFor()).isEqualTo(1);
            assertThat(second.output()).contains("in use");

            jar.kill();
            jar.env("SHORECAST_ADMIN_PASSWORD", "a ${new} password").start("--reset-admin-password");

            program.get("/alarms").expect(200);
            first.get("/alarms").expect(401);
            jar.anonymous().basic("admin", "a ${new} password").get("/alarms").expect(200);
            assertThat(jar.output()).doesNotContainPattern(SHOWN);
        }
        assertThat(folder.resolve("data/postgres/cluster/postmaster.pid")).doesNotExist();
    }
}
