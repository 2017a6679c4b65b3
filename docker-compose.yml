# Put a token in .env, saved as UTF-8, then: docker compose up -d --build
name: primewitness

x-settings: &settings
  REDIS_URL: redis://redis:6379
  THREADS: ${THREADS:-}
  TIME_LIMIT_SECONDS: ${TIME_LIMIT_SECONDS:-}
  MAX_TIME_LIMIT_SECONDS: ${MAX_TIME_LIMIT_SECONDS:-}
  ALLOWED_CHATS: ${ALLOWED_CHATS:-}
  USER_REQUESTS_PER_MINUTE: ${USER_REQUESTS_PER_MINUTE:-}
  CHAT_REQUESTS_PER_MINUTE: ${CHAT_REQUESTS_PER_MINUTE:-}
  MAX_WAITING_REQUESTS: ${MAX_WAITING_REQUESTS:-}
  MAX_WAITING_COMPUTATIONS: ${MAX_WAITING_COMPUTATIONS:-}
  LOG_LEVEL: ${LOG_LEVEL:-}
  # No port is published, so only containers on this project's network can reach it.
  MONITOR_LISTEN: 0.0.0.0:9464

x-bot: &bot
  build: .
  restart: unless-stopped
  # Longer than the 25 s that the bot allows itself for shutting down.
  stop_grace_period: 30s
  healthcheck:
    test:
      ["CMD", "node", "-e", "fetch('http://127.0.0.1:9464/readyz').then((answer) => process.exit(answer.ok ? 0 : 1))"]
    interval: 30s
    timeout: 10s
    start_period: 60s
    retries: 3
  depends_on:
    redis:
      condition: service_healthy
  logging:
    driver: local

services:
  gateway:
    <<: *bot
    command: ["serve", "--role", "gateway"]
    environment:
      <<: *settings
      DISCORD_TOKEN: ${DISCORD_TOKEN:-}
      TELEGRAM_TOKEN: ${TELEGRAM_TOKEN:-}
      DISCORD_API_URL: ${DISCORD_API_URL:-}
      TELEGRAM_API_URL: ${TELEGRAM_API_URL:-}
      # To use webhooks, put an HTTPS proxy on this project's network and point it at gateway:8080.
      WEBHOOK_URL: ${WEBHOOK_URL:-}
      WEBHOOK_LISTEN: 0.0.0.0:8080

  # Holds no token: the gateway sends the answers.
  worker:
    <<: *bot
    command: ["serve", "--role", "worker"]
    environment: *settings

  redis:
    image: redis:7-alpine
    # Each write is on the disk before it is confirmed. The queue breaks if Redis evicts its keys.
    command: ["redis-server", "--appendonly", "yes", "--appendfsync", "always", "--maxmemory-policy", "noeviction"]
    restart: unless-stopped
    volumes:
      - redis-data:/data
    healthcheck:
      test: ["CMD-SHELL", "redis-cli ping | grep -q PONG"]
      interval: 5s
      timeout: 3s
      retries: 12

volumes:
  redis-data:
