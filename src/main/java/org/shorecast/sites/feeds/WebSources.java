package org.shorecast.sites.feeds;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.shorecast.formats.Warnings;
import org.shorecast.formats.readings.CoOpsProduct;
import org.shorecast.formats.readings.Reading;
import org.shorecast.formats.readings.ReadingFiles;
import org.shorecast.formats.readings.ReadingOptions;
import org.shorecast.input.Input;
import org.shorecast.input.Refusal;
import org.shorecast.input.UserText;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

/** Asks CO-OPS, NDBC or a logger for a feed's readings. */
@Component
class WebSources {
    /** An NDBC file holds 45 days. This much is enough for trends and to bridge a short outage. */
    private static final Duration RECENT = Duration.ofHours(6);

    private static final DateTimeFormatter CO_OPS_DAY =
            DateTimeFormatter.ofPattern("yyyyMMdd").withZone(ZoneOffset.UTC);

    private static final DateTimeFormatter CO_OPS_MINUTE =
            DateTimeFormatter.ofPattern("yyyyMMdd'%20'HH:mm").withZone(ZoneOffset.UTC);
    /** The API's documentation promises a range on its own only for water levels and meteorological data. */
    private static final Set<CoOpsProduct> NEED_A_BEGINNING =
            Set.of(CoOpsProduct.CURRENTS, CoOpsProduct.AIR_GAP, CoOpsProduct.SALINITY);

    private final String coOpsUrl;
    private final String ndbcUrl;
    private final Downloads downloads;

    private record Request(String label, String url, ReadingOptions options) {}

    WebSources(
            @Value("${shorecast.feeds.coops-url}") String coOpsUrl,
            @Value("${shorecast.feeds.ndbc-url}") String ndbcUrl,
            @Value("${shorecast.feeds.timeout-seconds}") int timeoutSeconds) {
        this.coOpsUrl = coOpsUrl;
        this.ndbcUrl = ndbcUrl;
        downloads = new Downloads(Duration.ofSeconds(timeoutSeconds));
    }

    /**
     * @param thorough also fetches what changes slowly: predictions, and the hours that a pressure trend needs
     * @param early is given each request's readings at once, so that a slow product does not hold up the water level
     */
    Harvest fetch(Feed feed, ReadingOptions table, boolean thorough, Instant now, Consumer<List<Reading>> early) {
        var readings = new ArrayList<Reading>();
        var warnings = new Warnings();
        var failures = new ArrayList<String>();
        for (Request request : requests(feed, table, thorough, now)) {
            List<Reading> found = List.of();
            try {
                found = recent(read(request, warnings), now).stream()
                        .filter(feed::wants)
                        .toList();
                if (found.isEmpty()) {
                    failures.add(request.label() + "it holds no readings");
                }
            } catch (IOException | Refusal e) {
                failures.add(request.label() + e.getMessage());
            }
            early.accept(found);
            readings.addAll(found);
        }
        return new Harvest(readings, warnings.list(), failures);
    }

    private List<Request> requests(Feed feed, ReadingOptions table, boolean thorough, Instant now) {
        return switch (feed.type()) {
            case COOPS ->
                Objects.requireNonNull(feed.products()).stream()
                        .filter(product -> thorough
                                || product != CoOpsProduct.PREDICTIONS
                                || feed.products().size() == 1)
                        .sorted()
                        .map(product -> coOps(feed, product, thorough, now))
                        .toList();
            case NDBC ->
                Objects.requireNonNull(feed.files()).stream()
                        .map(ending -> Objects.requireNonNull(feed.station()).toUpperCase(Locale.ROOT) + "." + ending)
                        .map(file -> new Request(
                                file + ": ", ndbcUrl.replaceFirst("/$", "") + "/" + file, ReadingOptions.NONE))
                        .toList();
            default -> List.of(new Request("", Objects.requireNonNull(feed.url()), table));
        };
    }

    private Request coOps(Feed feed, CoOpsProduct product, boolean thorough, Instant now) {
        var url = new StringBuilder(coOpsUrl)
                .append("?application=Shorecast&format=json&time_zone=gmt")
                .append("&station=" + feed.station() + "&product=" + product.parameter())
                .append("&units=" + Input.nameOf(product.unitsToAsk()));
        if (product.hasDatum()) {
            url.append("&datum=").append(feed.datum());
        }
        if (product == CoOpsProduct.CURRENTS && feed.bin() != null) {
            url.append("&bin=").append(feed.bin());
        }
        int hours = thorough ? 4 : 1;
        if (product == CoOpsProduct.PREDICTIONS) {
            url.append("&interval=h&range=72&begin_date=").append(CO_OPS_DAY.format(now));
        } else if (NEED_A_BEGINNING.contains(product)) {
            // An hour more, so that the newest value is within it whatever the two clocks say.
            url.append("&range=" + (hours + 1) + "&begin_date="
                    + CO_OPS_MINUTE.format(now.minus(Duration.ofHours(hours))));
        } else {
            url.append("&range=").append(hours);
        }
        return new Request(
                product.parameter() + ": ",
                url.toString(),
                new ReadingOptions("UTC", null, feed.datum(), null, product, product.unitsToAsk(), null, feed.bin()));
    }

    private List<Reading> read(Request request, Warnings warnings) throws IOException {
        if (!request.url().matches("https?://.*")) {
            throw new IOException(
                    "this service's address is not set; see SHORECAST_FEEDS_COOPS_URL and SHORECAST_FEEDS_NDBC_URL");
        }
        URI url = URI.create(request.url());
        HttpResponse<byte[]> download = downloads.get(url);

        // CO-OPS explains itself in the body, with status 200 or 400.
        if (download.statusCode() != 200
                && !(download.statusCode() == 400
                        && UserText.decode(download.body(), warnings).matches("(?s)\\s*\\{\\s*\"error\".*"))) {
            throw new IOException(url.getHost() + " answered with status " + download.statusCode());
        }
        return ReadingFiles.readPolled(download.body(), request.options(), warnings)
                .readings();
    }

    private static List<Reading> recent(List<Reading> readings, Instant now) {
        Instant newest = readings.stream()
                .filter(reading -> !reading.predicted() && !reading.at().isAfter(now))
                .map(Reading::at)
                .max(Comparator.naturalOrder())
                .orElse(Instant.EPOCH);
        return readings.stream()
                .filter(reading -> !reading.at().isBefore(newest.minus(RECENT)))
                .toList();
    }
}
