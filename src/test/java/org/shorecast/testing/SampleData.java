package org.shorecast.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Other people's captures and files, read in place. A test that needs them is skipped where they are absent. */
public final class SampleData {
    public static final Path ROOT = Path.of(System.getenv().getOrDefault("SHORECAST_SAMPLE_DATA", "../shared/data"));

    private SampleData() {}

    public static Path path(String name) {
        assumeTrue(Files.isDirectory(ROOT), "no sample data at " + ROOT);
        return ROOT.resolve(name);
    }
}
