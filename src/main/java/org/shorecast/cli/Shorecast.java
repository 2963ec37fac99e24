package org.shorecast.cli;

import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The jar's entry point. */
@Command(
        name = "shorecast",
        mixinStandardHelpOptions = true,
        description = "Shore-station broadcaster of AIS Application Specific Messages.",
        subcommands = {CommandLine.HelpCommand.class})
public final class Shorecast {
    private Shorecast() {}

    public static void main(String[] args) {
        System.exit(new CommandLine(new Shorecast()).execute(args));
    }
}
