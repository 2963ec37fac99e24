package org.shorecast.benchmark;

/** The messages that the codec is timed on, as bodies of {@code POST /messages}. */
final class Samples {
    static final int MMSI = 3_669_999;
    static final int LINKAGE_ID = 5;

    static final String ROUTE = """
            {"linkageId": 5, "content": {"type": "route", "routeType": "recommended",
             "start": "2026-12-21T10:00:00Z", "end": "2026-12-22T10:00:00Z", "waypoints": [
              {"lat": 36.9312, "lon": -75.9407}, {"lat": 36.9583, "lon": -76.0121}, {"lat": 36.9794, "lon": -76.1136},
              {"lat": 37.0071, "lon": -76.2398}, {"lat": 36.9952, "lon": -76.3104}, {"lat": 36.9567, "lon": -76.3391},
              {"lat": 36.9105, "lon": -76.3402}, {"lat": 36.8718, "lon": -76.3325}]}}""";

    /** Five sub-areas: the polygon takes one for its first corner and one for its legs. */
    static final String NOTICE = """
            {"linkageId": 5, "content": {"type": "area-notice", "notice": 35,
             "start": "2026-12-21T10:00:00Z", "end": "2026-12-22T10:00:00Z", "areas": [
              {"shape": "circle", "center": {"lat": 36.9312, "lon": -75.9407}, "radiusM": 500},
              {"shape": "rectangle", "corner": {"lat": 36.9583, "lon": -76.0121}, "eastM": 1200, "northM": 800,
               "rotationDeg": 30},
              {"shape": "sector", "center": {"lat": 36.9794, "lon": -76.1136}, "radiusM": 2000, "fromDeg": 45, "toDeg": 135},
              {"shape": "polygon", "points": [{"lat": 37.0071, "lon": -76.2398}, {"lat": 37.0112, "lon": -76.2351},
               {"lat": 37.0083, "lon": -76.2287}, {"lat": 37.0034, "lon": -76.2332}]}]}}""";

    private Samples() {}
}
