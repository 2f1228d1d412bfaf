services:
  shop:
    build: .
    command: start --no-demo
    init: true
    restart: unless-stopped
    ports: ['127.0.0.1:3000:3000']
    environment:
      DATABASE_URL: postgres://bespoke:${DATABASE_PASSWORD:?Set DATABASE_PASSWORD}@database/bespoke
      SITE_URL:
      SMTP_URL:
      MAIL_FROM:
      TRUSTED_PROXIES:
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
