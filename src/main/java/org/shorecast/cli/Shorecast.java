package org.shorecast.cli;

import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The jar's entry point. */
@Command(
        name = "shorecast",
        mixinStandardHelpOptions = true,
        description = "Shore-station broadcaster of AIS Application Specific Messages.",
        subcommands = {
            CommandLine.HelpCommand.class,
            ServeCommand.class,
            DatabaseCommand.BackupCommand.class,
            DatabaseCommand.RestoreCommand.class,
            EncodeCommand.class,
            DecodeCommand.class,
            ImportCommand.class,
            SimulateCommand.class
        })
public final class Shorecast {
    private Shorecast() {}

    public static void main(String[] args) {
        int status = new CommandLine(new Shorecast()).execute(withDefaultCommand(args));
        if (status != ServeCommand.RUNNING) {
            System.exit(status);
        }
    }

    private static String[] withDefaultCommand(String[] args) {
        boolean named = args.length > 0 && args[0].matches("(?s)(?!--).*|--help|--version");
        return named ? args : Stream.concat(Stream.of("serve"), Stream.of(args)).toArray(String[]::new);
    }
}
