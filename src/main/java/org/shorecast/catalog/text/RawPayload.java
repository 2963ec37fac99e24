package org.shorecast.catalog.text;

import static org.shorecast.ais.layout.Quantity.unsigned;

import java.util.HexFormat;
import org.shorecast.ais.BitWriter;
import org.shorecast.ais.Bits;
import org.shorecast.ais.Carrier;
import org.shorecast.ais.layout.Decoding;
import org.shorecast.ais.layout.Schema;
import org.shorecast.ais.layout.Table;
import org.shorecast.catalog.Trait;
import org.shorecast.catalog.type.Compilation;
import org.shorecast.catalog.type.Edition;
import org.shorecast.catalog.type.Format;
import org.shorecast.catalog.type.MessageType;
import org.shorecast.catalog.type.Tail;
import org.shorecast.catalog.type.Window;
import org.shorecast.input.Input;
import tools.jackson.databind.node.ObjectNode;

/** Any DAC, FI and bits, for trials. Only the size is checked. */
public final class RawPayload implements Tail {
    public static final MessageType TYPE = MessageType.named(
                    "raw", "Raw payload", "Bits sent as they are, under any DAC and FI. Nothing checks what they mean.")
            .with(Trait.ADMIN_ONLY)
            .in(Format.of(Edition.IMO289)
                    .carriedBy(Carrier.BROADCAST_BINARY)
                    .carriedBy(Carrier.ADDRESSED_BINARY)
                    .fields(unsigned("dac", "DAC", 10), unsigned("fi", "FI", 6), Window.SENDING)
                    .then(new RawPayload()));

    private static final int LONGEST_INPUT = 10_000;
    private static final String HEX = "([0-9]{1,5}:)?([0-9a-fA-F]{2})*";

    private RawPayload() {}

    @Override
    public void compile(Input content, Compilation job) {
        Input hex = content.get("data");
        Input binary = content.get("bits");
        if (hex.isPresent() && binary.isPresent()) {
            binary.fault("cannot be given together with \"data\"");
            return;
        }
        Bits data = binary.isPresent()
                ? binary.parsed(LONGEST_INPUT, RawPayload::fromBinary)
                : hex.required().parsed(LONGEST_INPUT, RawPayload::fromHex);
        if (data == null) {
            return;
        }
        Bits payload = job.head().append(data).toBits();
        if (data.length() > job.room(1)) {
            job.refuseSize(
                    binary.isPresent() ? binary : hex, payload.length(), data.length(), "bits of data", job.room(1));
        }
        job.add(payload);
    }

    private static Bits fromBinary(String text) {
        var out = new BitWriter();
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) != '0' && text.charAt(i) != '1') {
                throw new IllegalArgumentException("must be zeros and ones; character " + (i + 1) + " is neither");
            }
            out.unsigned(text.charAt(i) - '0', 1);
        }
        return out.toBits();
    }

    private static Bits fromHex(String text) {
        int colon = text.indexOf(':');
        String digits = text.substring(colon + 1);
        if (digits.length() % 2 != 0
                || !digits.chars().allMatch(HexFormat::isHexDigit)
                || (colon >= 0 && !text.substring(0, colon).matches("[0-9]{1,5}"))) {
            throw new IllegalArgumentException(
                    "must be whole bytes in hexadecimal, with or without a count of bits: 12:abc0");
        }
        Bits bytes = Bits.ofBytes(HexFormat.of().parseHex(digits));
        int count = colon < 0 ? bytes.length() : Integer.parseInt(text.substring(0, colon));
        if (count > bytes.length() || !bytes.slice(0, count).padded().equals(bytes)) {
            throw new IllegalArgumentException(
                    "must have exactly the " + count + " bits that it counts, then zeros up to a byte");
        }
        return bytes.slice(0, count);
    }

    @Override
    public void read(Decoding in, ObjectNode content) {
        var data = new BitWriter();
        while (in.remaining() > 0) {
            data.unsigned(in.unsigned(1), 1);
        }
        content.put("data", data.toBits().toString());
    }

    @Override
    public void describe(Schema schema) {
        schema.property("data", "Data, in hexadecimal", false)
                .put("type", "string")
                .put("pattern", "^" + HEX + "$")
                .put("description", "What follows the FI. A count of bits may come first, as in 12:abc0.");
        schema.property("bits", "Or data, as zeros and ones", false)
                .put("type", "string")
                .put("pattern", "^[01]*$");
    }

    @Override
    public void tabulate(Table table) {
        table.row("data", "Data", 0, Table.Kind.UNSIGNED, "to the end", "");
    }
}
