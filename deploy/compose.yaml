services:
  database:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: grader
      POSTGRES_PASSWORD: ${GRADER_DB_PASSWORD:?set it in deploy/.env}
      POSTGRES_INITDB_ARGS: --data-checksums
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, since the first start answers on the socket before it is done.
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, grader]
      interval: 5s
      retries: 24

  grader:
    image: formal-grader
    build:
      context: ..
      dockerfile: deploy/Dockerfile
    restart: unless-stopped
    depends_on:
      database:
        condition: service_healthy
    environment:
      GRADER_DB_URL: jdbc:postgresql://database:5432/grader
      GRADER_DB_USER: grader
      GRADER_DB_PASSWORD: ${GRADER_DB_PASSWORD:?set it in deploy/.env}
      GRADER_URL: ${GRADER_URL:?set it in deploy/.env}
      GRADER_METRICS_TOKEN: ${GRADER_METRICS_TOKEN:-}
      # Single sign-on and mail are off while these are empty.
      GRADER_OIDC_ISSUER: ${GRADER_OIDC_ISSUER:-}
      GRADER_OIDC_CLIENT_ID: ${GRADER_OIDC_CLIENT_ID:-}
      GRADER_OIDC_CLIENT_SECRET: ${GRADER_OIDC_CLIENT_SECRET:-}
      GRADER_OIDC_CLAIM: ${GRADER_OIDC_CLAIM:-}
      GRADER_OIDC_MATCH: ${GRADER_OIDC_MATCH:-}
      GRADER_OIDC_SCOPES: ${GRADER_OIDC_SCOPES:-}
      GRADER_SMTP_URL: ${GRADER_SMTP_URL:-}
      GRADER_MAIL_FROM: ${GRADER_MAIL_FROM:-}
      # A proxy on this host reaches the container from the network's gateway.
      GRADER_TRUSTED_PROXIES: 172.30.80.1
    ports:
      # For a reverse proxy on this host.
      - 127.0.0.1:8080:8080
    stop_grace_period: 30s

networks:
  default:
    ipam:
      config:
        - subnet: 172.30.80.0/24

volumes:
  database:
