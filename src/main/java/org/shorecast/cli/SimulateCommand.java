package org.shorecast.cli;

import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.Mmsi;
import org.shorecast.ais.Slots;
import org.shorecast.geo.Position;
import org.shorecast.input.Input;
import org.shorecast.nmea.SentenceWriter;
import org.shorecast.nmea.TagBlock;
import org.shorecast.simulator.Aired;
import org.shorecast.simulator.Quirk;
import org.shorecast.simulator.RunningTransponder;
import org.shorecast.simulator.Transponder;
import org.shorecast.stations.link.Link;
import org.shorecast.stations.link.LinkAddress;
import org.shorecast.stations.link.LinkListener;
import org.shorecast.stations.link.Links;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs a simulated transponder by itself. */
@Command(
        name = "simulate",
        showDefaultValues = true,
        sortOptions = false,
        description = "Be a transponder on a network port or a serial device, and print what would go on the air.")
final class SimulateCommand implements Callable<Integer> {
    private static final Duration DELAY = Duration.ofMillis(200);

    @Mixin
    HelpOption help = new HelpOption();

    @Option(names = "--mmsi", description = "The transponder's own MMSI.")
    private String mmsi = "003669999";

    @Mixin
    SimulatorNetwork network = new SimulatorNetwork();

    @Option(names = "--tag-source", paramLabel = "NAME", description = "Pass over lines whose TAG block lacks this s.")
    private @Nullable String tagSource;

    @Option(
            names = "--tag-destination",
            paramLabel = "NAME",
            description = "Pass over lines whose TAG block lacks this d.")
    private @Nullable String tagDestination;

    @Option(names = "--tag-group", description = "Pass over lines whose TAG block has no g.")
    private boolean tagGroup;

    @Option(names = "--serial", paramLabel = "DEVICE", description = "Use this serial device instead of TCP.")
    private @Nullable String device;

    @Option(names = "--baud", description = "Speed of the serial device.")
    private int baud = 38400;

    @Option(names = "--slots-per-minute", paramLabel = "N", description = "Requests beyond this are refused.")
    private int slotsPerMinute = 20;

    @Option(names = "--max-slots", paramLabel = "N", description = "Longer messages are refused.")
    private int maxSlots = Slots.USUAL_LIMIT;

    @Option(
            names = "--unreachable",
            paramLabel = "MMSI",
            split = ",",
            description = "Ships that never acknowledge.",
            showDefaultValue = CommandLine.Help.Visibility.NEVER)
    private List<String> unreachable = new ArrayList<>();

    @Option(
            names = "--position",
            description = "Where the station is, as in \"36.95 -76.33\"; a few ships then sail around it.")
    private @Nullable String position;

    @Option(
            names = "--quirks",
            paramLabel = "NAME,...",
            description = "Ways to misbehave; see --list-quirks.",
            showDefaultValue = CommandLine.Help.Visibility.NEVER)
    private String quirks = "";

    @Option(names = "--list-quirks", description = "Say what each quirk does.")
    private boolean listQuirks;

    private final Clock clock = Clock.systemUTC();
    private volatile Consumer<String> output = line -> {};

    @Override
    public Integer call() throws InterruptedException {
        if (listQuirks) {
            Stream.of(Quirk.values())
                    .forEach(quirk -> System.out.printf("%-16s %s%n", Input.nameOf(quirk), quirk.description()));
            return 0;
        }
        try (var running = new RunningTransponder(transponder(), clock, () -> {})) {
            TagBlock required = TagBlock.of(tagSource, tagDestination, tagGroup);
            Consumer<String> input = line -> {
                if (required == null || required.isOn(line)) {
                    running.accept(List.of(line));
                }
            };
            if (device == null) {
                listen(input);
            } else {
                attach(device, input);
            }
            running.start();
            new CountDownLatch(1).await();
            return 0;
        } catch (IllegalArgumentException e) {
            System.err.println("simulate: " + e.getMessage());
            return CommandLine.ExitCode.USAGE;
        } catch (IOException e) {
            System.err.println("simulate: cannot listen on " + network.place() + ": " + e.getMessage());
            return 1;
        }
    }

    private Transponder transponder() {
        if (maxSlots < 1 || maxSlots > Slots.HARD_LIMIT || slotsPerMinute < 0) {
            throw new IllegalArgumentException("--max-slots must be 1 to 5, and --slots-per-minute 0 or more");
        }
        List<Mmsi> deaf =
                unreachable.stream().map(ship -> mmsi("--unreachable", ship)).toList();
        Transponder transponder = new Transponder(mmsi("--mmsi", mmsi), clock, line -> output.accept(line))
                .slotsPerMinute(slotsPerMinute)
                .maxSlots(maxSlots)
                .delay(DELAY)
                .acknowledging(ship -> !deaf.contains(ship))
                .with(Quirk.parse(quirks))
                .onAir(SimulateCommand::print);
        return position == null ? transponder : transponder.at(Position.parse(position));
    }

    private static Mmsi mmsi(String option, String text) {
        try {
            return Mmsi.parse(text);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(option + " " + e.getMessage(), e);
        }
    }

    /** As a ship's receiver would put it out, so that it can be piped into a decoder. */
    private static void print(Aired aired) {
        new SentenceWriter().vdm(aired.message(), aired.channel(), 0).forEach(System.out::println);
    }

    private void listen(Consumer<String> input) throws IOException {
        SimulatorNetwork.Opened opened = network.open(Quirk.parse(quirks), clock, input);
        output = opened.output();
        System.err.println("Simulated transponder " + mmsi + " at " + opened.link() + ". Nothing goes on the air.");
    }

    private void attach(String path, Consumer<String> input) {
        if (Quirk.parse(quirks).stream().anyMatch(Quirk::needsTcp)) {
            throw new IllegalArgumentException("a quirk of TCP cannot be shown on a serial device");
        } else if (!network.isPlainTcp()) {
            throw new IllegalArgumentException("UDP, a log-in and TLS cannot be used with --serial");
        }
        LinkAddress address = LinkAddress.parseForThisMachine("serial:" + path + "?baud=" + baud);
        Link link = Links.open(address, Mmsi.parse(mmsi), clock, new LinkListener() {
            @Override
            public void up() {
                System.err.println("Simulated transponder " + mmsi + " on " + path + ". Nothing goes on the air.");
            }

            @Override
            public void down(String reason) {
                System.err.println("simulate: " + reason);
            }

            @Override
            public void received(String line) {
                input.accept(line);
            }
        });
        output = line -> {
            try {
                link.write(List.of(line));
            } catch (IOException e) {
                // The listener reports it; a real unit also talks on into a pulled cable.
            }
        };
    }
}
