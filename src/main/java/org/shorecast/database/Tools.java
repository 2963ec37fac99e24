package org.shorecast.database;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs PostgreSQL's programs. They refuse to run as root, so root runs them under another identity. */
final class Tools {
    private static final int NOBODY = 65_534;
    private static final int PATIENCE_MINUTES = 11;

    private final Path home;
    private final Path bin;
    private final List<String> launcher;
    private final @Nullable Integer owner;

    private Tools(Path home, Path bin, List<String> launcher, @Nullable Integer owner) {
        this.home = home;
        this.bin = bin;
        this.launcher = launcher;
        this.owner = owner;
    }

    static Tools in(Path home, Path bin) throws IOException {
        if (!isRoot(home)) {
            return new Tools(home, bin, List.of(), null);
        }
        int folderOwner = (Integer) Files.getAttribute(home.getParent(), "unix:uid");
        int user = folderOwner == 0 ? NOBODY : folderOwner;
        var asUser = List.of("setpriv", "--reuid=" + user, "--regid=" + NOBODY, "--clear-groups");
        // For a folder that only root can enter: a user namespace, or where a container forbids that, a capability.
        var throughClosedFolders = Stream.concat(
                        asUser.stream(),
                        Stream.of(
                                "--securebits=+no_setuid_fixup",
                                "--inh-caps=+dac_override",
                                "--ambient-caps=+dac_override"))
                .toList();
        var inNamespace = new Tools(home, bin, List.of("unshare", "--user"), 0);
        for (Tools tools : List.of(
                folderOwner == 0 ? inNamespace : new Tools(home, bin, asUser, user),
                new Tools(home, bin, throughClosedFolders, user))) {
            if (tools.work()) {
                return tools;
            }
        }
        throw new DatabaseFailure(
                "PostgreSQL does not run as root, and neither unshare nor setpriv could start it as"
                        + " another user. Run Shorecast as an ordinary user, or set SPRING_DATASOURCE_URL to a PostgreSQL server.");
    }

    /** True for a process that runs one of the programs under this folder. */
    boolean started(ProcessHandle process) {
        return process.info()
                .command()
                .filter(command -> Path.of(command).startsWith(home))
                .isPresent();
    }

    /** Gives the files that root wrote to the user who runs the programs. */
    void handOver() throws IOException {
        if (owner == null) {
            return;
        }
        try (Stream<Path> files = Files.walk(home)) {
            for (Path file : files.toList()) {
                if (!owner.equals(Files.getAttribute(file, "unix:uid", LinkOption.NOFOLLOW_LINKS))) {
                    Files.setAttribute(file, "unix:uid", owner, LinkOption.NOFOLLOW_LINKS);
                }
            }
        }
    }

    void run(String program, String... arguments) throws IOException {
        var command = new ArrayList<>(launcher);
        command.add(bin.resolve(program).toString());
        command.addAll(List.of(arguments));
        // Not a pipe: the server would inherit it and hold it open.
        Path output = Files.createTempFile("shorecast-" + program, ".log");
        try {
            var builder = new ProcessBuilder(command)
                    .directory(home.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(output.toFile());
            builder.environment().keySet().removeIf(name -> name.startsWith("PG") || name.startsWith("SHORECAST_"));
            builder.environment().put("LC_ALL", "C");
            if (!succeeds(builder.start())) {
                throw new IOException(program + " failed: " + lastLines(output));
            }
        } finally {
            output.toFile().delete();
        }
    }

    static String lastLines(Path log) throws IOException {
        var lines = new String(Files.readAllBytes(log), StandardCharsets.UTF_8)
                .lines()
                .toList();
        return String.join("\n", lines.subList(Math.max(0, lines.size() - 8), lines.size()));
    }

    private boolean work() {
        try {
            if (!succeeds(new ProcessBuilder(
                            Stream.concat(launcher.stream(), Stream.of("true")).toList())
                    .start())) {
                return false;
            }
            handOver();
            run("pg_ctl", "--version");
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private static boolean succeeds(Process process) throws IOException {
        try {
            return process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES) && process.exitValue() == 0;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("interrupted", e);
        } finally {
            process.destroy();
        }
    }

    private static boolean isRoot(Path home) throws IOException {
        if (!PrivateFiles.isPosix(home)) {
            return false;
        }
        Path probe = PrivateFiles.draftFolder(home);
        try {
            return Files.getAttribute(probe, "unix:uid").equals(0);
        } finally {
            Files.delete(probe);
        }
    }
}
