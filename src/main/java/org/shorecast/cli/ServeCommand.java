package org.shorecast.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.shorecast.stations.link.SerialPorts;
import org.springframework.boot.SpringApplication;
import org.springframework.core.env.Environment;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Unmatched;

@Command(
        name = "serve",
        description =
                "Runs the service (the default). Any setting can be given as --name=value, such as --server.port=8081.")
final class ServeCommand implements Callable<Integer> {
    /** Not an exit code: the service's own threads carry on. */
    static final int RUNNING = -1;

    @Mixin
    HelpOption help = new HelpOption();

    @Option(
            names = "--reset-admin-password",
            description =
                    "Gives the user admin the password in SHORECAST_ADMIN_PASSWORD, or a new one that is shown once.")
    boolean resetAdminPassword;

    @Unmatched
    List<String> settings = new ArrayList<>();

    @Override
    public Integer call() {
        for (String setting : settings) {
            if (!setting.matches("(?s)--[^=]+=.*|--debug")) {
                System.err.println("Unknown argument '" + setting + "'. A setting is written --name=value.");
                return 2;
            }
        }
        if (resetAdminPassword) {
            settings.add("--shorecast.reset-admin-password=true");
        }
        SerialPorts.closedByTheirOwners();
        try {
            var service = SpringApplication.run(Application.class, settings.toArray(String[]::new));
            announce(service.getEnvironment());
            WarmUp.start(service);
            return RUNNING;
        } catch (RuntimeException alreadyReported) {
            return 1;
        }
    }

    private static void announce(Environment settings) {
        String address = settings.getRequiredProperty("server.address");
        boolean tls = settings.containsProperty("server.ssl.certificate")
                || settings.containsProperty("server.ssl.key-store");
        String database = settings.getProperty("spring.datasource.url", "").isBlank()
                ? "embedded, in "
                        + Path.of(settings.getRequiredProperty("shorecast.data-dir"))
                                .toAbsolutePath()
                                .normalize()
                : "external";
        System.out.printf(
                "Shorecast is ready at %s://%s:%s/ (database: %s)%n",
                tls ? "https" : "http",
                address.contains(":") ? "[" + address + "]" : address,
                settings.getProperty("local.server.port"),
                database);
    }
}
