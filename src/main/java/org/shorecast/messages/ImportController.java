package org.shorecast.messages;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.enums.ParameterIn;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import org.shorecast.formats.Imported;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
class ImportController {
    private final UploadedFiles files;

    ImportController(UploadedFiles files) {
        this.files = files;
    }

    @PostMapping("/api/v1/imports")
    @Operation(summary = "Read areas, routes or tidal windows from a file; nothing is stored")
    @RequestBody(
            required = true,
            content = @Content(mediaType = "*/*", schema = @Schema(type = "string", format = "binary")))
    @Parameter(
            in = ParameterIn.QUERY,
            name = "as",
            schema = @Schema(allowableValues = {"area", "line", "points", "route"}))
    @Parameter(in = ParameterIn.QUERY, name = "axes", schema = @Schema(allowableValues = {"lat-lon", "lon-lat"}))
    @Parameter(in = ParameterIn.QUERY, name = "crs", schema = @Schema(type = "string"))
    @Parameter(in = ParameterIn.QUERY, name = "requiredLevelM", schema = @Schema(type = "number"))
    @Parameter(in = ParameterIn.QUERY, name = "maxCurrentKn", schema = @Schema(type = "number"))
    @Parameter(in = ParameterIn.QUERY, name = "from", schema = @Schema(type = "string", format = "date-time"))
    @Parameter(in = ParameterIn.QUERY, name = "to", schema = @Schema(type = "string", format = "date-time"))
    @Parameter(in = ParameterIn.QUERY, name = "position", schema = @Schema(type = "string"))
    @Parameter(in = ParameterIn.QUERY, name = "unit", schema = @Schema(allowableValues = {"m", "cm", "ft"}))
    @Parameter(in = ParameterIn.QUERY, name = "zone", schema = @Schema(type = "string"))
    @Parameter(in = ParameterIn.QUERY, name = "dates", schema = @Schema(allowableValues = {"dmy", "mdy"}))
    Imported importFile(HttpServletRequest request) throws IOException {
        return files.read(request, UploadedFiles.parametersOf(request));
    }
}
