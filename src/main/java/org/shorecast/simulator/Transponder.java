package org.shorecast.simulator;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.Bits;
import org.shorecast.ais.Envelope;
import org.shorecast.ais.Mmsi;
import org.shorecast.ais.Slots;
import org.shorecast.geo.Position;
import org.shorecast.nmea.Acknowledgement;
import org.shorecast.nmea.Channel;
import org.shorecast.nmea.ChannelChoice;
import org.shorecast.nmea.Inbound;
import org.shorecast.nmea.SentenceReader;
import org.shorecast.nmea.SentenceWriter;

/**
 * A base station as its presentation interface shows it. It has no thread and never waits: {@link #accept} takes a
 * line, and {@link #advance} writes what has become due by the clock. {@link RunningTransponder} runs one in real time.
 */
public final class Transponder {
    private static final Duration REPORT_INTERVAL = Duration.ofSeconds(10);
    private static final Duration RETRY_INTERVAL = Duration.ofSeconds(6);
    private static final int RETRIES = 3;
    private static final Duration LATENESS = Duration.ofSeconds(15);
    private static final Duration REBOOT_INTERVAL = Duration.ofMinutes(2);
    private static final Duration BOOT_TIME = Duration.ofSeconds(20);
    private static final int TIGHT_SLOTS = 6;

    private final Set<Quirk> quirks = EnumSet.noneOf(Quirk.class);
    private final Map<Integer, Inbound.Tsa> assignments = new HashMap<>();
    private final Quota quota = new Quota();
    private final Mmsi mmsi;
    private final Agenda agenda;
    private final SentenceReader reader;
    private final Output output;

    private int maxSlots = Slots.USUAL_LIMIT;
    private Duration delay = Duration.ZERO;
    private boolean reports = true;
    private Predicate<Mmsi> acknowledges = destination -> true;
    private Consumer<Aired> onAir = aired -> {};
    private Channel ownChoice = Channel.B;
    private @Nullable Position position;
    private List<Ship> ships = List.of();
    private long lines;
    private long requests;
    private int lastBroadcastId = -1;
    private int boots;
    private boolean booting;

    /** Lines go to {@code out} without CR LF, and only from within {@link #advance}. */
    public Transponder(Mmsi mmsi, Clock clock, Consumer<String> out) {
        this.mmsi = mmsi;
        this.output = new Output(quirks, out);
        this.agenda = new Agenda(clock);
        this.reader = new SentenceReader(clock, this::take);
        agenda.after(Duration.ZERO, this::switchOn);
    }

    /** The slots that BBM and ABM may take in a UTC minute; 20 unless set. */
    public synchronized Transponder slotsPerMinute(int slots) {
        quota.limit(slots);
        return this;
    }

    /** The longest message; 3 slots unless set. */
    public synchronized Transponder maxSlots(int slots) {
        maxSlots = slots;
        return this;
    }

    /** From a request to its transmission, and from there to a ship's Message 7; none unless set. */
    public synchronized Transponder delay(Duration delay) {
        this.delay = delay;
        return this;
    }

    /** No Message 4 every ten seconds. Before the first {@link #advance}, this leaves an idle unit nothing to do. */
    public synchronized Transponder withoutReports() {
        reports = false;
        return this;
    }

    /** Which destinations answer with Message 7; all unless set. */
    public synchronized Transponder acknowledging(Predicate<Mmsi> destinations) {
        acknowledges = destinations;
        return this;
    }

    /** Is told of each transmission that was asked for, retries included. */
    public synchronized Transponder onAir(Consumer<Aired> observer) {
        onAir = observer;
        return this;
    }

    /** Gives the station a position, and a few ships that sail around it and answer questions. Before the first advance. */
    public synchronized Transponder at(Position station) {
        position = station;
        ships = Ship.around(station);
        return this;
    }

    /** Before the first advance. */
    public synchronized Transponder with(Set<Quirk> faults) {
        quirks.addAll(faults);
        if (quirks.contains(Quirk.TIGHT_QUOTA)) {
            quota.limit(TIGHT_SLOTS);
        }
        return this;
    }

    /** Like a real unit, it drops what it cannot read without a word. */
    public synchronized void accept(String line) {
        if (quirks.contains(Quirk.ECHO)) {
            later(Duration.ZERO, () -> output.line(line));
        }
        boolean lost = booting
                || quirks.contains(Quirk.WRONG_BAUD)
                || (quirks.contains(Quirk.DROPS_LINES) && ++lines % 4 == 0);
        int start = line.lastIndexOf('\\') + 1;
        if (!lost && line.indexOf('*', start) + 3 - start <= SentenceWriter.LONGEST) {
            reader.read(line);
        }
    }

    /** Another station's message reaches the antenna. */
    public synchronized void hear(Bits message, Channel channel) {
        agenda.after(Duration.ZERO, () -> output.heard(message, channel));
    }

    /** Writes everything that is due, and says when there will be more. */
    public synchronized Optional<Instant> advance() {
        return agenda.runDue();
    }

    private void switchOn() {
        if (reports) {
            agenda.every(Duration.ZERO, REPORT_INTERVAL, this::report);
        }
        if (quirks.contains(Quirk.REBOOTS)) {
            agenda.every(REBOOT_INTERVAL, REBOOT_INTERVAL, this::reboot);
        }
        var background = new Background(agenda, output);
        background.start(quirks);
        if (!ships.isEmpty()) {
            background.sail(ships);
        }
    }

    private void reboot() {
        boots++;
        booting = true;
        output.mute();
        agenda.after(BOOT_TIME, () -> {
            booting = false;
            output.boot();
        });
    }

    /** For what a reboot forgets. */
    private void later(Duration wait, Runnable action) {
        int boot = boots;
        agenda.after(wait, () -> {
            if (boot == boots) {
                action.run();
            }
        });
    }

    private void take(Inbound inbound) {
        if (inbound instanceof Inbound.Request request) {
            take(request);
        } else if (inbound instanceof Inbound.Tsa tsa) {
            assignments.put(tsa.link(), tsa);
        } else if (inbound instanceof Inbound.Vdm vdm && !vdm.own()) {
            take(vdm);
        } else if (inbound instanceof Inbound.Other other) {
            Passage.in(other)
                    .ifPresent(passage -> later(Duration.ZERO, () -> new Background(agenda, output).sail(passage)));
        }
    }

    private void take(Inbound.Request request) {
        long number = requests++;
        if (quirks.contains(Quirk.MISSING_ABK) && number % 10 < 3) {
            return;
        }
        List<Channel> channels = channels(request.channel());
        int slots = request.carrier().slots(request.payload().length());
        if (refusesByQuirk(request, number) || slots > maxSlots || !quota.take(slots * channels.size(), agenda.now())) {
            later(Duration.ZERO, () -> output.answer(request, null, Inbound.Abk.REFUSED));
        } else {
            boolean late = quirks.contains(Quirk.LATE_ABK) && !request.carrier().addressed();
            later(late ? LATENESS : delay, () -> attempt(request, channels, 0));
        }
    }

    private boolean refusesByQuirk(Inbound.Request request, long number) {
        boolean sameId = false;
        if (!request.carrier().addressed()) {
            sameId = request.id() == lastBroadcastId;
            lastBroadcastId = request.id();
        }
        return quirks.contains(Quirk.TRANSMITTER_OFF)
                || (quirks.contains(Quirk.REFUSALS) && number % 20 < 7)
                || (quirks.contains(Quirk.FRESH_IDS) && sameId);
    }

    /** The sender of a VDM owns the whole message, so there is no ABK and no retry. */
    private void take(Inbound.Vdm vdm) {
        Inbound.Tsa tsa = assignments.remove(vdm.id());
        if (quirks.contains(Quirk.TRANSMITTER_OFF)
                || quirks.contains(Quirk.IGNORES_VDM)
                || vdm.messageId() == 0
                || Slots.needed(vdm.bits().length()) > maxSlots) {
            return;
        }
        Channel channel =
                tsa != null ? tsa.channel() : Objects.requireNonNullElseGet(vdm.channel(), this::chooseChannel);
        later(tsa == null ? delay : untilSlot(tsa), () -> {
            transmit(vdm.bits().padded(), channel);
            Envelope.open(vdm.bits())
                    .filter(this::isAcknowledged)
                    .ifPresent(message -> later(delay, () -> deliver(message, channel)));
        });
    }

    /** The next time that the slot comes round: a slot that has passed is a minute away, or with a frame named, a day. */
    private Duration untilSlot(Inbound.Tsa tsa) {
        Integer slot = tsa.slot();
        if (slot == null) {
            return delay;
        }
        LocalTime frame = tsa.frame();
        ChronoUnit period = frame == null ? ChronoUnit.MINUTES : ChronoUnit.DAYS;
        Instant now = agenda.now();
        Instant start = now.truncatedTo(period)
                .plusSeconds(frame == null ? 0 : frame.toSecondOfDay())
                .plus(Duration.ofMinutes(slot).dividedBy(Slots.PER_FRAME));
        return Duration.between(now, start.isBefore(now) ? start.plus(1, period) : start);
    }

    private void attempt(Inbound.Request request, List<Channel> channels, int retry) {
        Envelope message = request.from(mmsi, retry > 0);
        channels.forEach(channel -> transmit(message.toBits(), channel));
        if (!message.carrier().addressed()) {
            output.answer(request, null, Inbound.Abk.TRANSMITTED);
        } else if (isAcknowledged(message) && !quirks.contains(Quirk.LATE_ABK)) {
            later(delay, () -> {
                deliver(message, channels.get(0));
                output.answer(request, channels.get(0), Inbound.Abk.ACKNOWLEDGED);
            });
        } else if (retry < RETRIES) {
            later(RETRY_INTERVAL, () -> {
                quota.charge(message.slots() * channels.size(), agenda.now());
                attempt(request, channels, retry + 1);
            });
        } else {
            later(RETRY_INTERVAL, () -> giveUp(request, message, channels.get(0)));
        }
    }

    private void giveUp(Inbound.Request request, Envelope message, Channel channel) {
        output.answer(request, null, Inbound.Abk.UNACKNOWLEDGED);
        if (quirks.contains(Quirk.LATE_ABK) && isAcknowledged(message)) {
            later(RETRY_INTERVAL, () -> {
                deliver(message, channel);
                output.answer(request, channel, Inbound.Abk.ACKNOWLEDGED_LATE);
            });
        }
    }

    /** The ship's radio acknowledges, and then her display answers if it was asked something. */
    private void deliver(Envelope message, Channel channel) {
        output.heard(Acknowledgement.to(message).toBits(), channel);
        for (Ship ship : ships) {
            Answers.to(message, ship).ifPresent(answer -> later(delay, () -> output.heard(answer, channel)));
        }
    }

    private boolean isAcknowledged(Envelope message) {
        Mmsi destination = message.destination();
        return destination != null && !quirks.contains(Quirk.NO_SHIP_ANSWERS) && acknowledges.test(destination);
    }

    private List<Channel> channels(ChannelChoice choice) {
        return switch (choice) {
            case ANY -> List.of(chooseChannel());
            case A -> List.of(Channel.A);
            case B -> List.of(Channel.B);
            case BOTH -> List.of(Channel.A, Channel.B);
        };
    }

    private Channel chooseChannel() {
        ownChoice = ownChoice.other();
        return ownChoice;
    }

    private void report() {
        if (reports && !quirks.contains(Quirk.TRANSMITTER_OFF)) {
            output.own(Reports.baseStation(mmsi, position, agenda.now()), chooseChannel());
        }
    }

    private void transmit(Bits message, Channel channel) {
        onAir.accept(new Aired(agenda.now(), channel, message));
        output.own(message, channel);
    }
}
