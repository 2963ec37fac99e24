package org.shorecast.cli;

import java.util.Arrays;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The commands of the jar. */
@Command(
        name = "shorecast",
        mixinStandardHelpOptions = true,
        versionProvider = Shorecast.Version.class,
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

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Shorecast.class.getPackage().getImplementationVersion();
            return new String[] {"Shorecast " + (version == null ? "(not packaged)" : version)};
        }
    }

    public static void main(String[] args) {
        int status = execute(withDefaultCommand(args));
        if (status != ServeCommand.RUNNING) {
            System.exit(status);
        }
    }

    private static int execute(String[] args) {
        return switch (args[0]) {
            case "encode" -> alone(new EncodeCommand().loadingAhead(), args);
            case "serve" -> alone(new ServeCommand(), args);
            case "decode" -> alone(new DecodeCommand(), args);
            default -> new CommandLine(new Shorecast()).execute(args);
        };
    }

    /** A filter is often run for one line, and ships wait for the service, so neither waits for picocli to study the other commands. */
    private static int alone(Object command, String[] args) {
        return new CommandLine(command)
                .setCommandName("shorecast " + args[0])
                .execute(Arrays.copyOfRange(args, 1, args.length));
    }

    private static String[] withDefaultCommand(String[] args) {
        boolean named = args.length > 0 && args[0].matches("(?s)(?!--).*|--help|--version");
        return named ? args : Stream.concat(Stream.of("serve"), Stream.of(args)).toArray(String[]::new);
    }
}
