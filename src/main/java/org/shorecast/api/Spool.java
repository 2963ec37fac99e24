package org.shorecast.api;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.springframework.core.io.InputStreamResource;
import org.springframework.core.io.Resource;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;

/** A body that is too large for memory, in a temporary file that is gone once {@code content} is closed. */
public record Spool(InputStream content, long size) {
    public interface Source {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Answers 503 if the disk has no room. */
    public static Spool of(Source source) throws IOException {
        FileChannel file = open();
        try {
            try (var out = new BufferedOutputStream(into(file))) {
                source.writeTo(out);
            }
            return new Spool(Channels.newInputStream(file.position(0)), file.size());
        } catch (IOException | RuntimeException e) {
            file.close();
            throw e;
        }
    }

    private static FileChannel open() {
        try {
            return FileChannel.open(
                    Files.createTempFile("shorecast-", ".body"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException e) {
            throw noRoom();
        }
    }

    /** Closing it leaves the file open. */
    private static OutputStream into(FileChannel file) {
        return new OutputStream() {
            @Override
            public void write(int next) {
                write(new byte[] {(byte) next}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) {
                try {
                    for (var rest = ByteBuffer.wrap(bytes, offset, length); rest.hasRemaining(); ) {
                        file.write(rest);
                    }
                } catch (IOException e) {
                    throw noRoom();
                }
            }
        };
    }

    private static Problem noRoom() {
        return new Problem(
                        HttpStatus.SERVICE_UNAVAILABLE,
                        "The server cannot write a temporary file; its disk may be full.")
                .with(HttpHeaders.RETRY_AFTER, "60");
    }

    /** As a file that a browser saves. */
    public ResponseEntity<Resource> download(String name, String mediaType) {
        return ResponseEntity.ok()
                .contentType(MediaType.parseMediaType(mediaType))
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        ContentDisposition.attachment().filename(name).build().toString())
                .contentLength(size())
                .body(new InputStreamResource(content()));
    }
}
