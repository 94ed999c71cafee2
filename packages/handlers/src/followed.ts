import { type Bindings, type LogRecord, must, type Rule } from "@spanlog/core";
import { findAt, readsAs } from "@spanlog/query";

/** Values by the dotted paths of their attributes. */
export type FollowedAttrs = Readonly<Record<string, string | number | boolean>>;

/** Whether a record is one of those that a filter runs at debug. */
export type FollowedTest = (record: LogRecord, bindings: Bindings) => boolean;

const isPathAndValue = ([path, value]: [string, unknown]): boolean =>
  path !== "" && ["string", "number", "boolean"].includes(typeof value);

/** An empty object is refused, since every record would match it. */
export const beFollowedAttrs: Rule = [
  'an object of one or more dotted paths, each with a string, number or boolean, such as { "user.id": 7 }',
  (value) => {
    const entries = must.beObject[1](value) ? Object.entries(value as object) : [];
    return entries.length > 0 && entries.every(isPathAndValue);
  },
];

function attrsTest(attrs: FollowedAttrs): FollowedTest {
  const wanted = Object.entries(attrs).map(([path, value]) => ({ path, accepts: readsAs(String(value)) }));
  return (record, bindings) => {
    const { values } = bindings.merge(record);
    return wanted.every(({ path, accepts }) => findAt(values, path, accepts) !== undefined);
  };
}

/** Takes the records of the trace, and those with all of the attributes. Undefined if neither is given. */
export function followedTest(traceId: string | null, attrs: FollowedAttrs | null): FollowedTest | undefined {
  const hasAttrs = attrs === null ? undefined : attrsTest(attrs);
  if (traceId === null) return hasAttrs;
  return (record, bindings) => record.span?.traceId === traceId || hasAttrs?.(record, bindings) === true;
}
