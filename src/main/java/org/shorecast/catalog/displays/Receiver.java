package org.shorecast.catalog.displays;

/** The programs that have been fed Shorecast's sentences. No type-approved ECDIS is among them. */
enum Receiver {
    OPENCPN("OpenCPN", "5.10.2"),
    AIS_CATCHER("AIS-catcher", "source of August 2026"),
    SIGNAL_K("Signal K", "parser 3.20.1"),
    GGENCODER("ggencoder", "1.0.10");

    final String title;
    final String version;

    Receiver(String title, String version) {
        this.title = title;
        this.version = version;
    }
}
