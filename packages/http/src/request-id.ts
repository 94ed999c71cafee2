import { report } from "@spanlog/core";
import type { RequestHead } from "./incoming.ts";
import { type AnyOptions, reportOption } from "./options.ts";
import { randomUuid } from "./uuid.ts";

/** An id goes on every line and back in a header, and most come from a client, so it must be short and plain. */
const PLAIN_ID = /^[\w.:;=+/@|{}#~-]{1,128}$/;
const PLAIN_ID_RULE = "at most 128 letters, digits and _.:;=+/@|{}#~-";

/** The options that have had their notice. There is only one, since a client can cause it. */
const told = new WeakSet<object>();

function plainId(given: unknown): string | undefined {
  const id = typeof given === "number" || typeof given === "bigint" ? String(given) : given;
  return typeof id === "string" && PLAIN_ID.test(id) ? id : undefined;
}

/** For a source that the application has chosen, whose ids it expects to see. */
function chosenId(options: Pick<AnyOptions, "onError">, source: string, given: unknown): string | undefined {
  if (given === undefined || given === null || given === "") return undefined;
  const id = plainId(given);
  if (id === undefined && !told.has(options)) {
    told.add(options);
    report(options.onError, `a request id from ${source} was not used: it must be ${PLAIN_ID_RULE}`);
  }
  return id;
}

function idFromOption<Req, Res>(options: AnyOptions<Req, Res>, req: Req, context: unknown): unknown {
  try {
    return options.id?.(req, context);
  } catch (thrown) {
    reportOption(options, "id", thrown);
    return undefined;
  }
}

/** The first plain id of the option's, the header's and the framework's. Else a new one. */
export function requestId<Req, Res>(
  options: AnyOptions<Req, Res>,
  req: Req,
  { headers, context, settings }: RequestHead,
  idHeader: string,
): string {
  const header = headers[idHeader];
  return (
    (options.id && chosenId(options, 'the option "id"', idFromOption(options, req, context))) ??
    (options.idHeader ? chosenId(options, 'the option "idHeader"', header) : plainId(header)) ??
    (settings && chosenId(options, "the framework", settings.id)) ??
    randomUuid()
  );
}
