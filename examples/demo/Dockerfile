# The demo's services and their traffic. Build from the repository's root.
FROM node:24.11.1-slim
WORKDIR /app
COPY . .
# Installing also builds spanlog.
RUN npx --yes "$(node -p 'require("./package.json").packageManager')" install --frozen-lockfile
USER node
CMD ["node", "examples/demo/main.ts"]
