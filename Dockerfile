FROM node:20-bookworm-slim AS node

FROM eclipse-temurin:17-jdk AS build
COPY --from=node /usr/local /usr/local
WORKDIR /build
COPY . .
RUN ./mvnw --batch-mode --no-transfer-progress -DskipTests package \
    && mkdir /unpacked && tar -xzf target/shorecast-*.tar.gz --strip-components=1 -C /unpacked

FROM eclipse-temurin:17-jre
RUN useradd --system --uid 10001 --groups dialout --home-dir /var/lib/shorecast --create-home shorecast
COPY --from=build /unpacked /opt/shorecast
USER shorecast
WORKDIR /var/lib/shorecast
VOLUME /var/lib/shorecast
ENV SERVER_ADDRESS=0.0.0.0
EXPOSE 8080
HEALTHCHECK --start-period=60s CMD ["bash", "-c", "exec 3<>/dev/tcp/127.0.0.1/8080 && printf 'GET /actuator/health/readiness HTTP/1.0\\r\\n\\r\\n' >&3 && grep -q '\"UP\"' <&3"]
ENTRYPOINT ["/opt/shorecast/bin/shorecast"]
