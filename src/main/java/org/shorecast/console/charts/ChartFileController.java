package org.shorecast.console.charts;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.enums.ParameterIn;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shorecast.api.Page;
import org.shorecast.api.Problem;
import org.shorecast.input.Input;
import org.shorecast.messages.UploadedFiles;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.Resource;
import org.springframework.http.CacheControl;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/chart-files")
class ChartFileController {
    private final ChartFiles charts;

    ChartFileController(ChartFiles charts) {
        this.charts = charts;
    }

    @GetMapping
    Page<ChartFile.ChartFileView> listChartFiles() {
        return Page.of(charts.all());
    }

    @PutMapping("/{id}")
    @Operation(summary = "Upload a raster chart as MBTiles or PMTiles")
    @RequestBody(
            required = true,
            content = @Content(mediaType = "*/*", schema = @Schema(type = "string", format = "binary")))
    @Parameter(in = ParameterIn.QUERY, name = "name", schema = @Schema(type = "string"))
    @Parameter(in = ParameterIn.QUERY, name = "attribution", schema = @Schema(type = "string"))
    ResponseEntity<ChartFile.ChartFileView> putChartFile(@PathVariable String id, HttpServletRequest request)
            throws IOException {
        Input query = ChartNames.of(id, UploadedFiles.parametersOf(request));
        String name = ChartNames.nameIn(query, id);
        String attribution = query.get("attribution").label(200);
        query.rejectUnknown();
        query.findings().refuseIfFaulty();
        ChartFiles.Saved saved =
                charts.upload(id, name, attribution, request.getInputStream(), request.getContentLengthLong());
        return ResponseEntity.status(saved.created() ? HttpStatus.CREATED : HttpStatus.OK)
                .body(saved.chart());
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void deleteChartFile(@PathVariable String id) {
        charts.delete(id);
    }

    @GetMapping("/{id}/file")
    @Operation(summary = "The file as it was uploaded, whole or by Range")
    ResponseEntity<Resource> getChartFile(
            @PathVariable String id, @RequestParam(required = false) @Nullable String sha256) {
        ChartFile chart = charts.get(id);
        return answerFor(chart, sha256, HttpStatus.OK)
                .contentType(MediaType.APPLICATION_OCTET_STREAM)
                .body(new FileSystemResource(charts.fileOf(chart)));
    }

    @GetMapping("/{id}/tiles/{z}/{x}/{y}")
    @Operation(summary = "One tile of an MBTiles chart, with rows counted from the north; 204 where it has none")
    ResponseEntity<byte[]> getChartTile(
            @PathVariable String id,
            @PathVariable int z,
            @PathVariable int x,
            @PathVariable int y,
            @RequestParam(required = false) @Nullable String sha256) {
        ChartFile chart = charts.get(id);
        if (chart.format() != TileFormat.MBTILES) {
            throw Problem.conflict("This chart is PMTiles. Read it by ranges from its /file.");
        }
        if (z < 0 || z > TileCoverage.DEEPEST_ZOOM || Math.min(x, y) < 0 || Math.max(x, y) >= 1 << z) {
            throw Problem.notFound("There is no such tile in the Web Mercator grid.");
        }
        try {
            Optional<MbTiles.Tile> tile = MbTiles.tile(charts.fileOf(chart), z, x, y);
            ResponseEntity.BodyBuilder answer =
                    answerFor(chart, sha256, tile.isPresent() ? HttpStatus.OK : HttpStatus.NO_CONTENT);
            return tile.isPresent()
                    ? answer.contentType(tile.get().type()).body(tile.get().picture())
                    : answer.build();
        } catch (SQLException e) {
            throw new Problem(
                    HttpStatus.INTERNAL_SERVER_ERROR, "The file of this chart cannot be read: " + e.getMessage());
        }
    }

    /** A browser may keep what it asked for by the file's digest, since another file has another. */
    private static ResponseEntity.BodyBuilder answerFor(ChartFile chart, @Nullable String sha256, HttpStatus status) {
        if (sha256 != null && !sha256.equals(chart.sha256())) {
            throw Problem.notFound("That chart has been replaced.");
        }
        return ResponseEntity.status(status)
                .cacheControl(
                        sha256 == null
                                ? CacheControl.noStore()
                                : CacheControl.maxAge(Duration.ofDays(30)).cachePrivate());
    }
}
