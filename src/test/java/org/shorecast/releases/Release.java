package org.shorecast.releases;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.shorecast.input.Json;
import org.springframework.util.DigestUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** What one release left behind: its OpenAPI document, its public members, a backup that it wrote, and its own account of that backup. */
record Release(Path folder) {
    static final Path ALL = Path.of("src", "test", "resources", "releases");

    static List<Release> all() throws IOException {
        try (Stream<Path> folders = Files.list(ALL)) {
            return folders.sorted().map(Release::new).toList();
        }
    }

    Path openApi() {
        return folder.resolve("openapi.json");
    }

    Path publicMembers() {
        return folder.resolve("public-members.txt");
    }

    Path backup() {
        return folder.resolve("backup.zip");
    }

    Path account() {
        return folder.resolve("account.json");
    }

    static JsonNode read(Path file) {
        return Json.MAPPER.readTree(file);
    }

    /** Each of today's migrations, with a digest of its text. */
    static ObjectNode migrations() throws IOException {
        ObjectNode digests = Json.MAPPER.createObjectNode();
        try (Stream<Path> files = Files.list(Path.of("db"))) {
            for (Path file : files.sorted().toList()) {
                digests.put(file.getFileName().toString(), DigestUtils.md5DigestAsHex(Files.readAllBytes(file)));
            }
        }
        return digests;
    }

    @Override
    public String toString() {
        return folder.getFileName().toString();
    }
}
