// zap's console encoder, with which the OpenTelemetry Collector writes. Tabs part a time, a level, perhaps a logger
// and a caller, the message, and perhaps a JSON object.
import type { Value } from "@spanlog/core";
import { dialect } from "../dialects/dialect.ts";
import { USUAL } from "../dialects/usual-names.ts";
import { readJsonLine } from "../syntax/json-line.ts";
import type { Opened } from "./envelope.ts";

const HEAD =
  /^(\d{4}-\d\d-\d\dT[\d:.]{5,40}(?:Z|[+-]\d\d:?\d\d)|\d\.\d{1,20}e\+\d\d)\t(debug|info|warn|error|dpanic|panic|fatal)\t/i;
/** The logger's name is known for one only by the caller after it. */
const CALLER = /^(?:([^\t]{1,256})\t)?([^\t]{1,512}\.go:\d{1,15})\t/;

const COLUMNS = dialect({
  time: ["ts"],
  level: ["level"],
  message: ["msg"],
  logger: ["logger"],
  source: [["caller"]],
});
const FIELDS = dialect({ ids: USUAL.ids, serviceAttribute: ["resource.service.name"] });

export function openZapConsole(line: string): Opened | undefined {
  const [head, time, level] = HEAD.exec(line) ?? [];
  if (head === undefined || time === undefined || level === undefined) return undefined;
  const [place = "", logger, caller] = CALLER.exec(line.slice(head.length)) ?? [];
  const rest = line.slice(head.length + place.length).trimEnd();
  const tab = rest.lastIndexOf("\t{");
  const json = tab < 0 ? undefined : readJsonLine(rest.slice(tab + 1));
  const own = json !== undefined && "fields" in json ? [{ fields: json.fields, dialect: FIELDS }] : [];
  const fields: Record<string, Value> = {
    ts: time.includes("T") ? time : Number(time),
    level,
    msg: own.length === 0 ? rest : rest.slice(0, tab),
    ...(logger && { logger }),
    ...(caller && { caller }),
  };
  return { layers: [{ fields, dialect: COLUMNS }, ...own], content: undefined };
}
