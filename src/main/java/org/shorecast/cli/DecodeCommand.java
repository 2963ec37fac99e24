package org.shorecast.cli;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.shorecast.decoder.FeedDecoder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Decodes a feed or a recording. */
@Command(name = "decode", description = "Read AIS sentences and print one JSON-AIS object a message.")
final class DecodeCommand implements Callable<Integer> {
    @Mixin
    HelpOption help = new HelpOption();

    @Option(
            names = {"-u", "--unscaled"},
            description = "Give numbers as they are sent, not in their units.")
    private boolean unscaled;

    @Parameters(paramLabel = "FILE", description = "Files to read; standard input if none, or for -.")
    private List<String> files = new ArrayList<>();

    @Override
    public Integer call() {
        var errors = new PrintWriter(System.err, false, StandardCharsets.UTF_8);
        // System.out would swallow a full disk or a closed pipe.
        var out = new FileOutputStream(FileDescriptor.out);
        var decoder = new FeedDecoder(!unscaled, Clock.systemUTC(), out, errors);
        boolean failed = false;
        try {
            for (String file : files.isEmpty() ? List.of("-") : files) {
                failed |= !decode(file, decoder, errors);
            }
            decoder.summary().ifPresent(errors::println);
            return failed || decoder.summary().isPresent() ? 1 : 0;
        } catch (UncheckedIOException e) {
            errors.println("decode: cannot write: " + e.getMessage());
            return 1;
        } finally {
            errors.flush();
        }
    }

    private boolean decode(String file, FeedDecoder decoder, PrintWriter errors) {
        try (InputStream in = file.equals("-") ? System.in : new FileInputStream(file)) {
            decoder.decode(in, files.size() > 1 ? file + ": " : "");
            return true;
        } catch (IOException e) {
            errors.println(
                    "decode: cannot read " + (e instanceof FileNotFoundException ? "" : file + ": ") + e.getMessage());
            return false;
        }
    }
}
