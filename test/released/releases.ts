import { readdirSync } from "node:fs";
import { join } from "node:path";

/** The commit of each release. Its declarations are in the folder of that name under types/. */
export const RELEASES = readdirSync(join(import.meta.dirname, "types"), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => name);
