package org.shorecast.stations.link;

/** Called on the link's own thread, in order. While a call lasts nothing is read, so none may block. */
public interface LinkListener {
    void up();

    /** When the line is lost or the first attempt fails, and again whenever the reason changes. */
    void down(String reason);

    /** One line without its ending, as {@link org.shorecast.nmea.LineFramer} cuts it. It may be anything. */
    void received(String line);
}
