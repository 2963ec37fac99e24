package org.shorecast.catalog.system;

import static org.shorecast.ais.layout.Code.code;
import static org.shorecast.ais.layout.Fixed.spare;
import static org.shorecast.ais.layout.Quantity.unsigned;

import java.time.Duration;
import org.shorecast.ais.layout.Quantity;
import org.shorecast.catalog.type.Edition;
import org.shorecast.catalog.type.Format;
import org.shorecast.catalog.type.MessageType;
import org.shorecast.catalog.type.Window;

/** M.1371-5 Annex 5 §5.2 to §5.5. Older equipment sends these with less spare, or with more. */
public final class SystemMessages {
    /** After this long a ship that has not heard a question is out of range, or the answer is no longer wanted. */
    private static final Duration PATIENCE = Duration.ofMinutes(15);

    private static final Quantity DAC =
            unsigned("dac", "DAC (1 is international)", 10).byDefault(1);

    public static final MessageType INTERROGATION = MessageType.named(
                    "interrogation",
                    "Interrogation",
                    "Asks a ship for one message, such as FI 16, its persons on board.")
            .holdsFor(PATIENCE)
            .in(Format.of(Edition.IMO289)
                    .addressed(1, 2)
                    .heardLengths(104, 168)
                    .fields(DAC, unsigned("fi", "FI wanted", 6), spare(64), Window.SENDING_UNTIL));

    public static final MessageType CAPABILITY_INTERROGATION = MessageType.named(
                    "capability-interrogation",
                    "Capability interrogation",
                    "Asks a ship which messages of one DAC it supports.")
            .holdsFor(PATIENCE)
            .in(Format.of(Edition.IMO289)
                    .addressed(1, 3)
                    .heardLengths(104, 168)
                    .fields(DAC, spare(70), Window.SENDING_UNTIL));

    public static final MessageType CAPABILITY_REPLY = MessageType.named(
                    "capability-reply", "Capability reply", "The messages of one DAC that a station supports.")
            .holdsFor(PATIENCE)
            .in(Format.of(Edition.IMO289)
                    .addressed(1, 4)
                    .heardLengths(226, 376)
                    .fields(DAC, Capabilities.BY_FI, spare(126), Window.SENDING_UNTIL));

    public static final MessageType ACKNOWLEDGEMENT = MessageType.named(
                    "application-ack",
                    "Application acknowledgement",
                    "Says that an application, not just the radio, got a message.")
            .holdsFor(PATIENCE)
            .in(Format.of(Edition.IMO289)
                    .addressed(1, 5)
                    .fields(
                            DAC,
                            unsigned("fi", "FI received", 6),
                            unsigned("sequence", "Text sequence number", 11)
                                    .range(1, 2047)
                                    .absent(0),
                            code("available", "The application is available", 1)
                                    .noYes(0, 1)
                                    .byDefault(1),
                            code("response", "Response", 3)
                                    .from(0, "Unable", "Received", "Answer follows", "Inhibited"),
                            spare(49),
                            Window.SENDING_UNTIL));

    private SystemMessages() {}
}
