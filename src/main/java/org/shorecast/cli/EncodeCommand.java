package org.shorecast.cli;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.shorecast.ais.Mmsi;
import org.shorecast.ais.Slots;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Encodes messages without a service. */
@Command(
        name = "encode",
        description =
                "Read bodies of POST /messages, one a line, each with an optional linkageId, and print the sentences.")
final class EncodeCommand implements Callable<Integer> {
    @Mixin
    HelpOption help = new HelpOption();

    @Option(names = "--mmsi", required = true, paramLabel = "N", description = "The sending station's MMSI.")
    private String mmsi = "";

    @Option(
            names = "--as",
            paramLabel = "vdm|request",
            description = "AIVDM as on the air (the default), or the BBM or ABM that asks a transponder to send it.")
    private String form = "vdm";

    @Option(names = "--max-slots", paramLabel = "1-5", description = "The most slots for one part; 3 unless given.")
    private int maxSlots = Slots.USUAL_LIMIT;

    @Parameters(paramLabel = "FILE", description = "Files to read; standard input if none, or for -.")
    private List<String> files = new ArrayList<>();

    private final Thread loading = new Thread(LineEncoder::load, "loading");

    /** Loads the catalogue on another core while picocli reads the arguments, which takes about as long. */
    EncodeCommand loadingAhead() {
        loading.start();
        return this;
    }

    @Override
    public Integer call() throws InterruptedException {
        loading.join();
        var errors = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
        String misuse = misuse();
        if (!misuse.isEmpty()) {
            errors.println("encode: " + misuse);
            return ExitCode.USAGE;
        }
        // System.out would swallow a full disk or a closed pipe.
        var out = new PrintWriter(new FileOutputStream(FileDescriptor.out), false, StandardCharsets.US_ASCII);
        var source = new Mmsi(Integer.parseInt(mmsi));
        var encoder = new LineEncoder(source, form.equals("request"), maxSlots, Clock.systemUTC(), out, errors);
        boolean sound = true;
        for (String file : files.isEmpty() ? List.of("-") : files) {
            try (InputStream in = file.equals("-") ? System.in : new FileInputStream(file)) {
                sound &= encoder.encode(in, files.size() > 1 ? file + ": " : "");
            } catch (IOException e) {
                errors.println(
                        "encode: " + (e instanceof FileNotFoundException ? "cannot read " : "") + e.getMessage());
                sound = false;
            }
        }
        return sound ? ExitCode.OK : ExitCode.SOFTWARE;
    }

    private String misuse() {
        // A number has lost the leading zeros of a shore station's MMSI.
        if (!mmsi.matches("[0-9]{1,9}") || Integer.parseInt(mmsi) == 0) {
            return "--mmsi must be an MMSI of nine digits, not all zero; was \"" + mmsi + "\"";
        }
        if (!form.equals("vdm") && !form.equals("request")) {
            return "--as must be vdm or request; was \"" + form + "\"";
        }
        return maxSlots < 1 || maxSlots > Slots.HARD_LIMIT ? "--max-slots must be from 1 to 5; was " + maxSlots : "";
    }
}
