package org.shorecast.dispatch;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import org.shorecast.ais.Bits;
import org.shorecast.ais.Envelope;
import org.shorecast.api.Page;
import org.shorecast.database.Sql;
import org.shorecast.messages.MessageQueries;
import org.shorecast.traffic.Question;
import org.shorecast.traffic.ReceivedLog;
import org.shorecast.traffic.ReceivedMessage;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

@RestController
class AnswerController {
    private final JdbcClient jdbc;
    private final MessageQueries messages;
    private final ReceivedLog received;

    private record Asking(Envelope message, boolean simulated, Instant first, Instant last) {}

    AnswerController(JdbcClient jdbc, MessageQueries messages, ReceivedLog received) {
        this.jdbc = jdbc;
        this.messages = messages;
        this.received = received;
    }

    /** What the ship has answered to the question as it now stands, newest first. None if the message asks nothing. */
    @GetMapping("/api/v1/messages/{id}/answers")
    Page<ReceivedMessage> listAnswers(@PathVariable String id) {
        return Page.of(askings(messages.existing(id)).stream()
                .flatMap(asking -> Question.in(asking.message()).stream()
                        .flatMap(question ->
                                received.answers(question, asking.simulated(), asking.first(), asking.last()).stream()))
                .distinct()
                .sorted(Comparator.comparingLong(ReceivedMessage::id).reversed())
                .toList());
    }

    private List<Asking> askings(UUID message) {
        return jdbc.sql("""
                select (array_agg(message))[1] as message, simulated, min(at) as first, max(at) as last from transmission
                where message_id = :id and destination is not null and outcome <> 'REFUSED'
                and revision = (select revision from message where id = :id)
                group by station_id, simulated, part""")
                .param("id", message)
                .query((row, number) -> new Asking(
                        Envelope.open(Bits.ofBytes(row.getBytes("message"))).orElseThrow(),
                        row.getBoolean("simulated"),
                        Sql.instant(row, "first"),
                        Sql.instant(row, "last")))
                .list();
    }
}
