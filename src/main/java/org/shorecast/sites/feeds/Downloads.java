package org.shorecast.sites.feeds;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.nio.channels.UnresolvedAddressException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Flow;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.shorecast.input.WebAddress;
import org.springframework.core.NestedExceptionUtils;

/** Fetches a document within a limit of time and of size, from the host that was named and no other. */
final class Downloads {
    private static final int MAX_BYTES = 10 << 20;
    private static final int MAX_REDIRECTS = 3;

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Duration patience;

    Downloads(Duration patience) {
        this.patience = patience;
    }

    /** @throws IOException with the reason, in an operator's words */
    HttpResponse<byte[]> get(URI url) throws IOException {
        URI place = url;
        for (int hop = 0; hop <= MAX_REDIRECTS; hop++) {
            HttpResponse<byte[]> answer = exchange(place);
            Optional<String> location = answer.headers().firstValue("Location");
            if (answer.statusCode() / 100 != 3 || location.isEmpty()) {
                return answer;
            }
            place = follow(place, location.get());
        }
        throw new IOException(url.getHost() + " redirects more than " + MAX_REDIRECTS + " times");
    }

    /** Only within the same server, or up from its http to its https. */
    private static URI follow(URI from, String location) throws IOException {
        URI to;
        try {
            to = from.resolve(new URI(location));
        } catch (URISyntaxException e) {
            throw new IOException(from.getHost() + " redirects to something that is not a URL", e);
        }
        boolean samePort = from.getScheme().equals(to.getScheme()) && from.getPort() == to.getPort();
        boolean secured = "https".equals(to.getScheme()) && from.getPort() < 0 && to.getPort() < 0;
        if (!WebAddress.isWeb(to) || !from.getHost().equalsIgnoreCase(to.getHost()) || !(samePort || secured)) {
            throw new IOException(from.getHost() + " redirects to another server, " + to.getRawAuthority()
                    + ", which is not followed");
        }
        return to;
    }

    private HttpResponse<byte[]> exchange(URI url) throws IOException {
        var answer = http.sendAsync(
                HttpRequest.newBuilder(url).header("User-Agent", "Shorecast").build(), head -> new LimitedBody());
        try {
            // The client's own time-out ends with the headers, and a body may trickle for ever.
            return answer.get(patience.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            throw new IOException(url.getHost() + " did not answer in full within " + patience.toSeconds() + " s", e);
        } catch (ExecutionException e) {
            throw new IOException(url.getHost() + " " + reason(e), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("Shorecast is stopping", e);
        } finally {
            answer.cancel(true);
        }
    }

    private static String reason(ExecutionException failure) {
        Throwable root = NestedExceptionUtils.getMostSpecificCause(failure);
        if (root instanceof UnresolvedAddressException) {
            return "is not a known host";
        }
        return failure.getCause() instanceof ConnectException
                ? "cannot be connected to"
                : "failed: " + root.getMessage();
    }

    private static final class LimitedBody implements HttpResponse.BodySubscriber<byte[]> {
        private final CompletableFuture<byte[]> body = new CompletableFuture<>();
        private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

        @Override
        public CompletionStage<byte[]> getBody() {
            return body;
        }

        @Override
        @SuppressWarnings("FutureReturnValueIgnored") // Cancelling cannot fail.
        public void onSubscribe(Flow.Subscription subscription) {
            body.exceptionally(failure -> {
                subscription.cancel();
                return new byte[0];
            });
            subscription.request(Long.MAX_VALUE);
        }

        @Override
        public void onNext(List<ByteBuffer> buffers) {
            for (ByteBuffer buffer : buffers) {
                if (bytes.size() + buffer.remaining() > MAX_BYTES) {
                    body.completeExceptionally(
                            new IOException("its answer is larger than " + (MAX_BYTES >> 20) + " MB"));
                    return;
                }
                byte[] chunk = new byte[buffer.remaining()];
                buffer.get(chunk);
                bytes.writeBytes(chunk);
            }
        }

        @Override
        public void onError(Throwable failure) {
            body.completeExceptionally(failure);
        }

        @Override
        public void onComplete() {
            body.complete(bytes.toByteArray());
        }
    }
}
