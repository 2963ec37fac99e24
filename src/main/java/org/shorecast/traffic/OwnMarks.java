package org.shorecast.traffic;

/** What only dispatch knows: whether a mark that was heard is one that we have just sent. */
public interface OwnMarks {

    enum Sender {
        US,
        OTHER,
        OTHER_UNDER_OUR_MMSI
    }

    Sender senderOf(Overheard heard);
}
