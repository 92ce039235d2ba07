# docker compose up demo    The shop and its sandbox. It needs no settings.
# docker compose up shop    A real shop, with the settings in .env.
# Both listen on this machine's loopback. Put a reverse proxy in front: see docs/deploying.md.

x-server: &server
  ports: ['127.0.0.1:3000:3000']
  restart: unless-stopped
  init: true
  # The shop takes up to 25 seconds to finish the calls that it has under way.
  stop_grace_period: 35s

services:
  demo:
    <<: *server
    profiles: [demo]
    build: { context: ., target: demo }
    environment:
      APP_URL: ${APP_URL:-http://localhost:3000}
      SANDBOX_PUBLIC_URL: ${APP_URL:-http://localhost:3000}/sandbox
      TRUSTED_PROXIES: ${TRUSTED_PROXIES:-0}
      DEMO_RESET_AT: '04:00'
    volumes: [demo-data:/data]

  shop:
    <<: *server
    profiles: [shop]
    build: { context: ., target: shop }
    env_file: .env
    # These two belong to the container, whatever .env says.
    environment: { PORT: '3000', DATA_DIR: /data }
    volumes: [shop-data:/data]

volumes:
  demo-data:
  shop-data:
