// The envelopes that are text before a line. Each pattern is anchored and bounded, so none can backtrack far.
import type { Value } from "@spanlog/core";
import { dialect } from "../dialects/dialect.ts";
import { syslogScale } from "../dialects/levels.ts";
import type { Opened } from "./envelope.ts";

const TIME = String.raw`(?<time>\d{4}-\d\d-\d\dT[\d:.]{5,40}(?:Z|[+-]\d\d:\d\d))`;
const PM2_TIME = String.raw`(?<time>\d{4}-\d\d-\d\d[T ]\d\d:\d\d(?::\d\d(?:[.,]\d{1,9})?)?(?: ?(?:Z|[+-]\d\d:?\d\d))?)`;
const REQUEST_ID = String.raw`(?<requestId>[\w-]{0,64})`;
const LEVEL = "(?<level>[A-Z]{4,8})";
const END = "(?: |$)";

/** Groups become the envelope's fields. `tag` is P for a part of a line, and F for a whole one or its end. */
const PREFIXES = Object.values({
  "Kubernetes CRI": String.raw`${TIME} (?<stream>stdout|stderr) (?<tag>[PF])(?::\S{0,40})?${END}`,
  "Lambda, Node.js": String.raw`${TIME}\t${REQUEST_ID}\t${LEVEL}\t`,
  "Lambda, Python": String.raw`\[${LEVEL}\]\t${TIME}\t${REQUEST_ID}\t`,
  // Only a slash in the stream's name, or JSON after it, tells that name from the first word of a line.
  "aws logs tail": String.raw`${TIME}(?<=\+00:00) (?=[\w$.#[\]-]{1,512}(?:/| \{"))(?<logStream>[\w$./#[\]-]{1,512}) `,
  "PM2 with a time": `${PM2_TIME}:${END}`,
  "docker logs and kubectl logs with --timestamps": `${TIME}${END}`,
  "kubectl logs --prefix": String.raw`\[pod/(?<pod>[\w.-]{1,253})/(?<container>[\w.-]{1,63})\]${END}`,
  "pm2 logs": String.raw`(?<process_id>\d{1,6})\|(?<app_name>[^\s|]{1,128}) {0,128}\|${END}`,
  "docker compose logs": String.raw`(?<container>[\w.-]{1,128}?)[-_]\d{1,6} {1,128}\|${END}`,
  "a priority for systemd": "<(?<level>[0-7])>",
}).map((pattern) => new RegExp(`^${pattern}`));

/** A container with a name of its own has no number. Inside another envelope, this would match `INFO | text`. */
const NAMED_CONTAINER = new RegExp(String.raw`^(?<container>[\w.-]{1,128}) {1,128}\|${END}`);

const NAMES = dialect({
  time: ["time"],
  level: ["level"],
  service: ["container", "app_name"],
  levels: syslogScale,
});
const HIDDEN = ["tag"];

/** Takes the first prefix off a line, if it has one. */
export function openPrefix(line: string, isOutermost: boolean): Opened | undefined {
  let match: RegExpExecArray | null = null;
  for (const pattern of PREFIXES) match ??= pattern.exec(line);
  if (isOutermost) match ??= NAMED_CONTAINER.exec(line);
  if (match?.groups === undefined) return undefined;
  const { stream = "", tag } = match.groups;
  const fields: Record<string, Value> = { ...match.groups };
  return {
    layers: [{ fields, dialect: NAMES, hidden: HIDDEN }],
    content: line.slice(match[0].length),
    part: tag === undefined ? undefined : { stream, isLast: tag === "F" },
  };
}
