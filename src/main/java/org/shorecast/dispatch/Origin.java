package org.shorecast.dispatch;

import java.util.UUID;
import org.shorecast.messages.timetable.Turn;

/** Whose payload a transmission carries. */
sealed interface Origin {
    int part();

    /** The id that live events name. */
    String owner();

    record FromMessage(Turn.Ticket ticket, UUID messageId, int revision, int part, boolean cancellation)
            implements Origin {
        @Override
        public String owner() {
            return messageId.toString();
        }
    }

    record FromSite(String siteId, String broadcast, int part) implements Origin {
        @Override
        public String owner() {
            return siteId;
        }
    }
}
