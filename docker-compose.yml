# The four values that have no default go in a file named .env: see docs/operations.md.
name: attestate

x-attestate: &attestate
  build: .
  init: true
  restart: unless-stopped
  volumes:
    - data:/data
  environment:
    ATTESTATE_URL: ${ATTESTATE_URL:?the address that people use}
    ATTESTATE_SECRET_KEY: ${ATTESTATE_SECRET_KEY:?50 or more random characters}
    DATABASE_URL: postgres://attestate:${POSTGRES_PASSWORD:?random letters and digits}@postgres:5432/attestate
    REDIS_URL: redis://:${REDIS_PASSWORD:?random letters and digits}@redis:6379/0
    ATTESTATE_ALIVE_FILE: /tmp/alive
  env_file:
    - path: .env # optional settings: mail, single sign-on, S3
      required: false
  depends_on:
    migrate:
      condition: service_completed_successfully
    redis:
      condition: service_healthy

x-alive: &alive
  test: ["CMD-SHELL", "find $$ATTESTATE_ALIVE_FILE -mmin -2 | grep -q ."]
  interval: 30s
  start_period: 60s

services:
  migrate:
    <<: *attestate
    command: ["attestate", "manage", "migrate", "--no-input"]
    restart: "no"
    depends_on:
      postgres:
        condition: service_healthy

  web:
    <<: *attestate
    command: ["attestate", "serve", "--host", "0.0.0.0", "--port", "8000", "--processes", "4"]
    ports:
      - "127.0.0.1:8000:8000" # for the proxy that ends TLS
    healthcheck:
      test: ["CMD", "python", "-c", "import urllib.request as r; r.urlopen('http://127.0.0.1:8000/healthz', timeout=5)"]
      interval: 15s
      start_period: 60s

  worker:
    <<: *attestate
    command: ["attestate", "worker", "--concurrency", "1", "--no-scheduler"]
    deploy:
      replicas: 2
    stop_grace_period: 60s
    healthcheck: *alive

  scheduler:
    <<: *attestate
    command: ["attestate", "scheduler"]
    healthcheck: *alive

  postgres:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: attestate
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?random letters and digits}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      test: ["CMD", "pg_isready", "-h", "127.0.0.1", "-U", "attestate"]
      interval: 5s
      start_period: 30s

  redis: # keeps nothing: a job is a database row, and a message only wakes a worker
    image: redis:7
    restart: unless-stopped
    command: ["redis-server", "--save", "", "--requirepass", "${REDIS_PASSWORD:?random letters and digits}"]
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD:?random letters and digits}
    healthcheck:
      test: ["CMD-SHELL", "redis-cli ping | grep -q PONG"]
      interval: 5s

volumes:
  data:
  postgres:
