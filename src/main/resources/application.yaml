# Each setting can be given as an environment variable (SHORECAST_DATA_DIR) or an argument (--shorecast.data-dir=...).
shorecast:
  data-dir: ./data
  admin-password: ""
  reset-admin-password: false
  requests-per-second: 2000
  max-event-streams: 200
  observation-retention: 90d
  feeds:
    coops-url: https://api.tidesandcurrents.noaa.gov/api/prod/datagetter
    ndbc-url: https://www.ndbc.noaa.gov/data/realtime2
    timeout-seconds: 20
  instance-name: ""
  lease: PT9S
  keep-transmissions: P400D
  nmea-address: 127.0.0.1
  nmea-port: ""
  nmea-simulated-port: ""

server:
  address: 127.0.0.1
  port: 8080
  shutdown: graceful
  compression:
    enabled: true
  servlet:
    session:
      # Only a single sign-on that is under way has a servlet session.
      timeout: 10m
      tracking-modes: cookie
  tomcat:
    connection-timeout: 30s
    # Longer than proxies keep an idle connection. A request that meets the server's closing of one gets no answer.
    keep-alive-timeout: 130s
    # Enough to finish reading an upload that is over its limit, so that its sender sees the answer.
    max-swallow-size: 64MB

spring:
  application:
    name: shorecast
  main:
    banner-mode: "off"
    log-startup-info: false
  task:
    scheduling:
      pool:
        size: 8
  lifecycle:
    timeout-per-shutdown-phase: 10s
  datasource:
    hikari:
      maximum-pool-size: 16
      minimum-idle: 4
      # An outage is answered with 503 after this long.
      connection-timeout: 3000
      validation-timeout: 1000
      data-source-properties:
        # Tells this process's connections from its peers'.
        ApplicationName: shorecast ${random.uuid}
        # Of several hosts in the URL, only the one that can be written to is of use.
        targetServerType: primary
        connectTimeout: 5
        socketTimeout: 60
        tcpKeepAlive: true
  jpa:
    open-in-view: false
    hibernate:
      ddl-auto: none
    properties:
      hibernate.xml_mapping_enabled: false
      jakarta.persistence.validation.mode: none
  mvc:
    formcontent:
      filter:
        enabled: false
  servlet:
    multipart:
      enabled: false

management:
  observations:
    enable:
      # Timers for each of its filters, which cost more than the filters.
      spring.security: false
  endpoints:
    web:
      exposure:
        include: health, prometheus
  endpoint:
    health:
      probes:
        enabled: true
      group:
        readiness:
          include: readinessState, db

springdoc:
  api-docs:
    path: /api/v1/openapi.json
  paths-to-match: /api/v1/**
  default-produces-media-type: application/json
  override-with-generic-response: false
  writer-with-order-by-keys: true

logging:
  pattern:
    console: "%d{yyyy-MM-dd'T'HH:mm:ss.SSS'Z',UTC} %-5level %logger{0}: %msg%n%wEx"
  level:
    root: warn
    org.shorecast: info
    org.springdoc: error
    # Reports the idle threads of the JDK's HTTP client as leaks when the process is ending anyway.
    org.apache.catalina.loader: error
    # These repeat what the exception that follows them says.
    org.springframework.boot.web.server.servlet.context: error
    org.springframework.web.servlet.PageNotFound: error
    org.hibernate.orm.jdbc.error: error
