package org.shorecast.messages.timetable;

import java.util.UUID;

/** Whose payload a transmission carries. */
public sealed interface Origin {
    int part();

    /** The id that live events name. */
    String owner();

    /** @param generation of the timetable entry; the copy lapses when the message is revised or cancelled */
    record FromMessage(
            UUID familyId, long entryId, int generation, UUID messageId, int revision, int part, boolean cancellation)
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
