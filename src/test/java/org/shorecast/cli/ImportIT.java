package org.shorecast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shorecast.input.Json;
import org.shorecast.testing.RunningJar;
import tools.jackson.databind.JsonNode;

class ImportIT {
    @TempDir
    Path folder;

    @Test
    void printsTheItemsInUtf8WhateverTheLocale() throws IOException, InterruptedException {
        Process command = run("name,lat,lon\nØresund,55.5,12.5\nØresund,55.6,12.5", "--as", "line");
        JsonNode answer = Json.MAPPER.readTree(command.getInputStream());
        assertThat(command.waitFor()).isZero();
        assertThat(answer.at("/items/0/name").asString()).isEqualTo("Øresund");
        assertThat(answer.at("/items/0/content/areas/0/shape").asString()).isEqualTo("polyline");
    }

    @Test
    void aRefusalNamesTheFlagsThatAreNeeded() throws IOException, InterruptedException {
        Process command = run("time,level\n2026-12-22 10:00,1\n2026-12-22 11:00,2", "--unit", "ft");
        String errors = new String(command.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(command.waitFor()).isOne();
        assertThat(errors).contains("--required-level-m is needed", "--zone is needed");
        assertThat(command.getInputStream().readAllBytes()).isEmpty();
    }

    private Process run(String text, String flag, String value) throws IOException {
        Path file = Files.writeString(folder.resolve("table.csv"), text);
        var command = new ProcessBuilder(RunningJar.command("import", flag, value, file.toString()));
        command.environment().put("LC_ALL", "C");
        return command.start();
    }
}
