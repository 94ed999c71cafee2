export { formatFileName, parseFileName, parseRun } from "./file-names.ts";
export { type FileHandler, type FileStats, fileHandler } from "./write/handler.ts";
export { runHolding } from "./write/hold.ts";
export type { FileOptions, Retention } from "./write/options.ts";
