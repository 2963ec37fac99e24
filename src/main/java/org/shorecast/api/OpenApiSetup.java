package org.shorecast.api;

import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverters;
import io.swagger.v3.core.converter.ResolvedSchema;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.parameters.QueryParameter;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import io.swagger.v3.oas.models.servers.Server;
import java.math.BigDecimal;
import java.util.List;
import org.shorecast.input.Fault;
import org.springdoc.core.customizers.GlobalOperationComponentsCustomizer;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.MediaType;
import org.springframework.web.method.HandlerMethod;

/** The OpenAPI document: what springdoc cannot tell from the handlers' signatures. */
@Configuration(proxyBeanMethods = false)
class OpenApiSetup {
    static {
        SpringDocUtils.getConfig().addRequestWrapperToIgnore(Paging.class);
    }

    /** As {@link org.shorecast.api.Problem#send} writes it. */
    private record Problem(String type, String title, int status, String detail, List<Fault> errors) {}

    @Bean
    OpenAPI document() {
        return new OpenAPI()
                .info(new Info()
                        .title("Shorecast")
                        .version("1")
                        .description("Shore-station broadcaster of AIS Application Specific Messages."))
                .addServersItem(new Server().url("/"))
                .components(new Components()
                        .addSecuritySchemes(
                                "apiKey",
                                new SecurityScheme()
                                        .type(SecurityScheme.Type.HTTP)
                                        .scheme("bearer"))
                        .addSecuritySchemes(
                                "password",
                                new SecurityScheme()
                                        .type(SecurityScheme.Type.HTTP)
                                        .scheme("basic")))
                .addSecurityItem(new SecurityRequirement().addList("apiKey"))
                .addSecurityItem(new SecurityRequirement().addList("password"));
    }

    @Bean
    GlobalOperationComponentsCustomizer routes() {
        return new GlobalOperationComponentsCustomizer() {
            @Override
            public Operation customize(Operation operation, Components components, HandlerMethod handler) {
                describe(operation, components, handler);
                return operation;
            }

            @Override
            public Operation customize(Operation operation, HandlerMethod handler) {
                return operation;
            }
        };
    }

    private static void describe(Operation operation, Components components, HandlerMethod handler) {
        operation.setTags(List.of(handler.getBeanType().getSimpleName().replace("Controller", "")));
        Body body = handler.getMethodAnnotation(Body.class);
        if (body != null) {
            operation.setRequestBody(new io.swagger.v3.oas.models.parameters.RequestBody()
                    .required(true)
                    .content(content(MediaType.APPLICATION_JSON_VALUE, body.value(), components)));
        }
        if (List.of(handler.getMethod().getParameterTypes()).contains(Paging.class)) {
            Schema<?> limit =
                    AnswerSchemas.of("integer").minimum(BigDecimal.ONE).maximum(BigDecimal.valueOf(Paging.MAX_LIMIT));
            operation.addParametersItem(new QueryParameter()
                    .name("limit")
                    .description(Paging.DEFAULT_LIMIT + " unless given")
                    .schema(limit));
            operation.addParametersItem(new QueryParameter()
                    .name("cursor")
                    .description("The \"next\" of the previous answer")
                    .schema(AnswerSchemas.of("string")));
        }
        operation
                .getResponses()
                .addApiResponse(
                        "default",
                        new ApiResponse()
                                .description("A problem (RFC 9457)")
                                .content(content(MediaType.APPLICATION_PROBLEM_JSON_VALUE, Problem.class, components)));
    }

    private static Content content(String mediaType, Class<?> type, Components components) {
        ResolvedSchema resolved =
                ModelConverters.getInstance(true).resolveAsResolvedSchema(new AnnotatedType(type).resolveAsRef(true));
        resolved.referencedSchemas.forEach(components::addSchemas);
        return new Content()
                .addMediaType(mediaType, new io.swagger.v3.oas.models.media.MediaType().schema(resolved.schema));
    }
}
