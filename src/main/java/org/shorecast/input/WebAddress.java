package org.shorecast.input;

import java.net.URI;
import java.net.URISyntaxException;
import org.jspecify.annotations.Nullable;

/** An http or https URL that an admin gives Shorecast to call. */
public final class WebAddress {
    private WebAddress() {}

    public static @Nullable String read(Input input) {
        return input.parsed(2000, WebAddress::checked);
    }

    public static boolean isWeb(URI url) {
        return String.valueOf(url.getScheme()).matches("https?") && url.getHost() != null && url.getPort() <= 65_535;
    }

    private static String checked(String text) {
        try {
            var url = new URI(text);
            if (isWeb(url) && url.getUserInfo() == null) {
                return text;
            }
        } catch (URISyntaxException e) {
            throw new IllegalArgumentException("is not a URL: " + e.getReason(), e);
        }
        throw new IllegalArgumentException("must be like https://host.example/path, with no user name or password");
    }
}
