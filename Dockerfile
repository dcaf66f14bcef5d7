# Debian, since ONNX Runtime has no build for Alpine.
FROM node:22-bookworm-slim AS build
WORKDIR /app
COPY package.json package-lock.json .npmrc tsconfig.json ./
# No package needs its install script, and ONNX Runtime's would only fetch GPU libraries.
RUN npm ci --ignore-scripts
COPY src ./src
COPY web ./web
COPY scripts/build-console.mjs ./scripts/
RUN npm run build && npm prune --omit=dev --ignore-scripts && mkdir data

FROM node:22-bookworm-slim
WORKDIR /app
ENV NODE_ENV=production OFFTAKE_HOST=0.0.0.0 OFFTAKE_PORT=8080 OFFTAKE_DATA=/app/data
COPY --from=build /app/node_modules ./node_modules
COPY --from=build /app/dist ./dist
COPY --from=build --chown=node:node /app/data ./data
COPY package.json LICENSE NOTICE ./
COPY models ./models
COPY rules ./rules
COPY examples ./examples
USER 1000:1000
VOLUME /app/data
EXPOSE 8080
HEALTHCHECK --interval=15s --timeout=5s --start-period=30s \
  CMD ["node", "-e", "fetch('http://127.0.0.1:' + process.env.OFFTAKE_PORT + '/healthz').then(({ ok }) => process.exit(ok ? 0 : 1), () => process.exit(1))"]
ENTRYPOINT ["node", "dist/cli/main.js"]
CMD ["serve"]
