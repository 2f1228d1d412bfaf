services:
  shop:
    build: .
    command: start --no-demo
    init: true
    restart: unless-stopped
    ports: ['127.0.0.1:${PORT:-3000}:${PORT:-3000}']
    environment:
      # Each of these comes from the shell or from .env. The image fixes HOST and DATA_DIR.
      PORT: ${PORT:-3000}
      DATABASE_URL: ${DATABASE_URL:-postgres://bespoke:${DATABASE_PASSWORD}@database/bespoke}
      DATABASE_DIRECT_URL:
      SITE_URL:
      TRUSTED_PROXIES:
      WEBHOOK_ALLOWED_ADDRESSES:
      SMTP_URL:
      MAIL_FROM:
      MAIL_SECRET:
      AUTH_SECRET:
      S3_BUCKET:
      S3_ENDPOINT:
      AWS_ACCESS_KEY_ID:
      AWS_SECRET_ACCESS_KEY:
      AWS_REGION:
      BESPOKE_CONFIG:
      WORKERS:
      DATABASE_CONNECTIONS:
      METRICS_TOKEN:
      LOG_LEVEL:
      RATE_LIMITS:
    volumes: ['files:/data']
    depends_on:
      database: { condition: service_healthy }

  database:
    image: postgres:18
    command: -c jit=off -c random_page_cost=1.1
    restart: unless-stopped
    environment:
      POSTGRES_USER: bespoke
      POSTGRES_PASSWORD: ${DATABASE_PASSWORD:?Set DATABASE_PASSWORD}
    volumes: ['database:/var/lib/postgresql']
    healthcheck:
      test: pg_isready --host 127.0.0.1 --username bespoke
      interval: 2s
      retries: 30

volumes:
  files:
  database:
