package org.shorecast.stations.link;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import org.springframework.util.DigestUtils;

/**
 * The log-in that AIS network servers commonly take, straight after connecting.
 *
 * @param hashed whether the Base64 of the password's MD5 digest is sent in its place
 */
public record LinkLogin(String user, @JsonIgnore String password, boolean hashed) {

    public byte[] toBytes() {
        return ((hashed ? "\2" : "\1") + user + "\0" + secret() + "\0").getBytes(StandardCharsets.US_ASCII);
    }

    /** Whether a text holds the password, in either form. */
    public boolean showsIn(String text) {
        return text.contains(password) || text.contains(secret());
    }

    private String secret() {
        return hashed
                ? Base64.getEncoder()
                        .encodeToString(DigestUtils.md5Digest(password.getBytes(StandardCharsets.US_ASCII)))
                : password;
    }

    @Override
    public String toString() {
        return "log-in as " + user;
    }
}
