// winston holds entries back while any transport is slow, as its File is in a burst.
import assert from "node:assert/strict";
import { startReceiver } from "../../../test/receiver.ts";

export async function checkWinston(t, { run, add }) {
  await add("winston@3");
  for (const beside of ["nothing", "File"]) {
    await t.test(
      `a burst through winston, beside ${beside}, arrives with ids through process.exit()`,
      async () => {
        const receiver = await startReceiver();
        const env = { OTEL_EXPORTER_OTLP_ENDPOINT: receiver.origin };
        const { stderr } = await run("node", ["winston-burst.mjs", beside], env).finally(receiver.stop);
        assert.equal(stderr, "");
        assert.equal(receiver.records.length, 50_000);
        assert.equal(new Set(receiver.records.map(({ spanId }) => spanId)).size, 50_000);
        for (const { body, traceId, spanId, attributes } of receiver.records) {
          assert.deepEqual([body, traceId, spanId], ["burst", "ab".repeat(16), attributes.expected]);
        }
      },
    );
  }
}
