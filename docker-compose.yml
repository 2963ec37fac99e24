# POSTGRES_PASSWORD=... SERIAL_DEVICE=/dev/ttyUSB0 docker compose up --build
services:
  shorecast:
    build: .
    restart: unless-stopped
    stop_grace_period: 30s
    depends_on:
      postgres:
        condition: service_healthy
    ports:
      - "127.0.0.1:8080:8080"
    environment:
      SPRING_DATASOURCE_URL: jdbc:postgresql://postgres:5432/shorecast
      SPRING_DATASOURCE_USERNAME: shorecast
      SPRING_DATASOURCE_PASSWORD: ${POSTGRES_PASSWORD:?choose a password for the database}
      SHORECAST_ADMIN_PASSWORD: ${SHORECAST_ADMIN_PASSWORD:-}
    # The station's link is then serial:/dev/ttyAIS0. Without SERIAL_DEVICE a placeholder lets the service start.
    devices:
      - "${SERIAL_DEVICE:-/dev/null}:/dev/ttyAIS0"
    # The group that owns the device on the host.
    group_add:
      - "${SERIAL_GROUP:-20}"

  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_DB: shorecast
      POSTGRES_USER: shorecast
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?choose a password for the database}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      test: ["CMD", "pg_isready", "--host=127.0.0.1", "--username=shorecast"]
      interval: 5s
      retries: 12

volumes:
  database:
