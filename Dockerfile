# Two images. The default is a real shop. `--target demo` is the shop with its sandbox.
FROM node:22-bookworm-slim AS base
WORKDIR /app
ENV NEXT_TELEMETRY_DISABLED=1

FROM base AS build
# For the SQLite driver, where no ready-made one can be fetched.
RUN apt-get update && apt-get install --yes --no-install-recommends g++ make python3
COPY package.json package-lock.json .npmrc .gitignore ./
COPY bin bin
RUN npm ci
COPY . .
RUN npm run build:standalone

FROM base AS runtime
ENV NODE_ENV=production PORT=3000 DATA_DIR=/data
RUN install --directory --owner=node --group=node /data
USER node
VOLUME /data
EXPOSE 3000
HEALTHCHECK --interval=15s --timeout=5s --start-period=60s \
  CMD ["node", "--eval", "fetch(`http://127.0.0.1:${process.env.PORT}/api/health`).then((reply) => process.exit(reply.ok ? 0 : 1))"]

# The sandbox runs from its sources, so this one keeps the whole project.
FROM runtime AS demo
COPY --from=build --chown=node:node /app ./
ENV HOST=0.0.0.0
CMD ["node", "scripts/launch.js", "scripts/start.ts"]

FROM runtime AS shop
COPY --from=build --chown=node:node /app/.next/standalone ./
# Not `local`, since this image has no sandbox.
ENV AMAZON_PAY_ENV=sandbox
# The shop handles SIGTERM itself, to finish the calls that it has under way.
ENV HOSTNAME=0.0.0.0 NEXT_MANUAL_SIG_HANDLE=true
CMD ["node", "--heap-growing-percent=50", "server.js"]
