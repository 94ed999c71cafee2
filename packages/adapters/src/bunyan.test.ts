import bunyan from "bunyan";
import { asPino } from "spanlog/adapters";
import { expect, test } from "vitest";
import { memoryLines } from "../../../test/lines.ts";

test("asPino takes the calls of an application that was written for bunyan", () => {
  const serializers = { user: ({ id }) => ({ id }), err: bunyan.stdSerializers.err };
  const failure = new RangeError("too far");
  const calls = (log) => {
    log.info("hi %s, %d left", "ann", 3);
    log.child({ job: 1 }).warn({ user: { id: 7, pin: 1234 } }, "slow");
    log.error(failure);
    log.fatal(failure, "gave up after %d", 2);
    log.debug("unseen");
  };
  const theirs = [];
  const stream = { write: (record) => theirs.push(record) };
  calls(bunyan.createLogger({ name: "app", serializers, streams: [{ type: "raw", stream }] }));
  const { log, lines } = memoryLines();
  calls(asPino(log, { serializers }));

  const said = ({ msg, job, user, err }) => ({ msg, job, user, stack: err?.stack });
  expect(lines().map(said)).toEqual(theirs.map(said));
  expect(lines().map(({ level }) => level.toLowerCase())).toEqual(
    theirs.map(({ level }) => bunyan.nameFromLevel[level]),
  );
});
