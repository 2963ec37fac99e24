package org.shorecast.console.charts;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shorecast.access.Caller;
import org.shorecast.input.Input;
import org.springframework.data.jpa.repository.JpaRepository;

/** An uploaded chart, as every instance knows it. The file itself is in a {@link ChartFolder}. */
@Entity
class ChartFile {
    @Id
    private String id;

    private String name;
    private @Nullable String attribution;

    @Enumerated(EnumType.STRING)
    private TileFormat format;

    private long bytes;
    private String sha256;

    @Embedded
    private TileCoverage coverage;

    private Instant uploadedAt;
    private String uploadedBy;

    interface Repository extends JpaRepository<ChartFile, String> {
        List<ChartFile> findAllByOrderByUploadedAt();
    }

    /** @param present false if this instance lacks the file, as on a standby or after a restore */
    record ChartFileView(
            String id,
            String name,
            @Nullable String attribution,
            TileFormat format,
            long bytes,
            String sha256,
            TileCoverage coverage,
            Instant uploadedAt,
            String uploadedBy,
            boolean present) {}

    protected ChartFile() {}

    ChartFile(String id, String name, @Nullable String attribution, ChartFolder.Upload upload, Instant now) {
        this.id = id;
        this.name = name;
        this.attribution = attribution;
        this.format = upload.format();
        this.bytes = upload.bytes();
        this.sha256 = upload.sha256();
        this.coverage = upload.coverage();
        this.uploadedAt = now;
        this.uploadedBy = Caller.name();
    }

    ChartFileView view(boolean present) {
        return new ChartFileView(
                id, name, attribution, format, bytes, sha256, coverage, uploadedAt, uploadedBy, present);
    }

    /** It names the content, so that an instance never shows an older edition of a chart that was replaced elsewhere. */
    String fileName() {
        return id + "." + sha256.substring(0, 16) + "." + Input.nameOf(format);
    }

    String name() {
        return name;
    }

    String sha256() {
        return sha256;
    }

    TileFormat format() {
        return format;
    }
}
