import { context, trace } from "@opentelemetry/api";
import { TracerProvider } from "@opentelemetry/sdk-trace";
import { eq } from "drizzle-orm";
import { integer, sqliteTable } from "drizzle-orm/sqlite-core";
import { drizzle } from "drizzle-orm/sqlite-proxy";
import knex from "knex";
import { currentLogger, withContext, withLevel, withLogger, withoutContext } from "spanlog";
import { setup, withSpan } from "spanlog/otel";
import { describe, expect, test } from "vitest";
import { memoryLines } from "../../../../test/lines.ts";

trace.setGlobalTracerProvider(new TracerProvider());

function logging() {
  const { handler, lines } = memoryLines();
  const { log } = setup({ console: false, otlp: false, uncaught: false, handlers: [handler] });
  return { log, lines };
}

const users = sqliteTable("users", { id: integer("id") });

// Each gives a query that is not yet started, and a way to narrow one. `onQuery` runs where the driver is called.
const builders = {
  Drizzle(onQuery) {
    const db = drizzle(async (sql) => {
      onQuery(sql);
      return { rows: [[7]] };
    });
    return { query: () => db.select().from(users), narrow: (query) => query.where(eq(users.id, 7)) };
  },
  Knex(onQuery) {
    const connection = {
      query({ text }, done) {
        onQuery(text);
        done(null, { command: "SELECT", rows: [{ id: 7 }] });
      },
    };
    const db = knex({ client: "pg" });
    return { query: () => db("users").connection(connection), narrow: (query) => query.where({ id: 7 }) };
  },
};

describe.each(Object.entries(builders))("a query of %s", (_, open) => {
  test("runs once, in the context that returned it", async () => {
    const { log, lines } = logging();
    const { query } = open(() => log.info("query"));
    expect(await withContext({ job: 1 }, query)).toEqual([{ id: 7 }]);
    await withContext({ job: 2, outer: true }, () => withContext({ job: 3 }, query)).catch(() => {});
    await withContext({ job: 4 }, () => withoutContext(query));
    expect(lines()).toEqual([
      { level: "INFO", msg: "query", job: 1 },
      { level: "INFO", msg: "query", job: 3, outer: true },
      { level: "INFO", msg: "query" },
    ]);
  });

  test("is the same object, not yet started, and can be built on", async () => {
    const { log, lines } = logging();
    const { query, narrow } = open((sql) => log.info("query", { sql }));
    const made = query();
    const keys = Reflect.ownKeys(made);
    expect(withContext({ job: 1 }, () => made)).toBe(made);
    expect(lines()).toEqual([]);
    await narrow(made);
    expect(lines()).toMatchObject([{ job: 1, sql: expect.stringContaining("where") }]);
    expect(Reflect.ownKeys(made)).not.toContain("then");
    expect(keys).not.toContain("then");
  });

  test("that is used again belongs to its latest user, and then to nobody", async () => {
    const { log, lines } = logging();
    const shared = open(() => log.info("query")).query();
    withContext({ job: 1, stale: true }, () => shared);
    await withContext({ job: 2 }, () => shared);
    await shared;
    expect(lines()).toEqual([
      { level: "INFO", msg: "query", job: 2 },
      { level: "INFO", msg: "query" },
    ]);
  });

  test("follows withLevel, withLogger and withSpan too", async () => {
    const { log, lines } = logging();
    const { query } = open(() => currentLogger().debug("query"));
    await withLevel("debug", () => withLogger(log.named("db"), query));
    await withLevel("debug", () => withSpan("load", query));
    expect(lines()).toMatchObject([{ logger: "db" }, { span_id: expect.any(String) }]);
  });
});

test("a promise, a frozen thenable and a Proxy that refuses are left as they are", async () => {
  const promise = Promise.resolve(1);
  expect(Object.getOwnPropertyNames(withContext({}, () => promise))).toEqual([]);
  // biome-ignore lint/suspicious/noThenProperty: a thenable is the subject
  expect(await withContext({}, () => Object.freeze({ then: (resolve) => resolve(2) }))).toBe(2);
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  expect(withContext({}, () => proxy) === proxy).toBe(true);
});

test("a worker that is started under withoutContext carries nothing of the job that started it", async () => {
  const { log, lines } = logging();
  const startWorker = () =>
    new Promise((resolve) =>
      setImmediate(() => {
        currentLogger().debug("hidden");
        currentLogger().info("polled");
        resolve(trace.getSpan(context.active()));
      }),
    );
  const inJob = () =>
    withContext({ job: 1 }, () => withLogger(log.named("job"), () => withoutContext(startWorker)));
  expect(await withLevel("debug", () => withSpan("job", inJob, { summary: true }))).toBeUndefined();
  expect(lines()[0]).toEqual({ level: "INFO", msg: "polled" });
});
