package org.shorecast.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shorecast.testing.Client;
import org.shorecast.testing.Requests;
import org.shorecast.testing.Service;
import org.shorecast.testing.TestDatabase;
import tools.jackson.databind.JsonNode;

class BackupTest {
    @TempDir
    Path folder;

    @Test
    void aRestoredServiceHasAllThatTheFirstHadAndGoesOnFromThere() throws Exception {
        Service first = Service.shared();
        first.admin()
                .put("/users/backed-up", Map.of("role", "operator", "password", "tab\tand ø\\N"))
                .ok();
        JsonNode notice = first.admin()
                .post(
                        "/messages",
                        Requests.divers().on("training").with("text", "Divers").json())
                .expect(201);
        String path = "/messages/" + notice.path("id").asString();
        Path file = folder.resolve("backup.zip");
        Backup.write(first.database().login(), file);
        first.admin().post(path + "/cancel").ok();

        try (var second = new Service()) {
            Restore.from(file, second.database().login());
            Client user = second.start().anonymous().basic("backed-up", "tab\tand ø\\N");

            JsonNode restored = user.get(path).ok();
            assertThat(List.of(restored.path("content"), restored.path("linkageId"), restored.path("parts")))
                    .isEqualTo(List.of(notice.path("content"), notice.path("linkageId"), notice.path("parts")));
            assertThat(restored.path("state").asString()).isEqualTo("active");
            assertThat(user.post("/messages", Requests.divers().on("training").json())
                            .expect(201)
                            .path("linkageId"))
                    .isNotEqualTo(notice.path("linkageId"));
            assertThatThrownBy(() -> Restore.from(file, second.database().login()))
                    .hasMessageContaining("in use");
        }
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
        assertThatThrownBy(() -> Backup.write(first.database().login(), file)).hasMessageContaining("exists already");
    }

    @Test
    void aDamagedBackupRestoresNothingAndASoundOneCanFollow() throws Exception {
        Path file = folder.resolve("backup.zip");
        Backup.write(Service.shared().database().login(), file);
        byte[] bytes = Files.readAllBytes(file);
        Path cut = Files.write(folder.resolve("cut.zip"), Arrays.copyOf(bytes, bytes.length / 2));
        Path other = Files.writeString(folder.resolve("other.zip"), "not a zip");
        Login empty = TestDatabase.create().login();

        assertThatThrownBy(() -> Restore.from(cut, empty)).hasMessageContaining("damaged");
        assertThatThrownBy(() -> Restore.from(other, empty)).hasMessageContaining("not a backup");
        assertThat(Restore.from(file, empty).tables()).contains("account", "message", "transmission");
    }
}
