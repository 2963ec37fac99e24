package org.shorecast.cli;

import picocli.CommandLine.Option;

/** What every command has. Picocli's standard pair would add a {@code --version} that only the jar itself can answer. */
final class HelpOption {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help message and exit.")
    boolean help;
}
