// Logs, through each build, the stack of a getter that spanlog calls.
import { createRequire } from "node:module";
import * as esm from "spanlog";

Error.stackTraceLimit = 50;
const attrs = {
  get frames() {
    return new Error().stack.split("\n");
  },
};

for (const { createLogger, jsonHandler } of [esm, createRequire(import.meta.url)("spanlog")]) {
  createLogger(jsonHandler({ source: true })).info("m", attrs);
}
