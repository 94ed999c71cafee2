import * as fc from "fast-check";
import { jsonHandler, lazy, prettyHandler, textHandler, withContext } from "spanlog";
import { expect, test } from "vitest";
import { memoryLines } from "../../../../test/lines.ts";

const key = fc.constantFrom("a", "b", "g", "msg", "attr.msg", "", "__proto__", "é");
const value = fc.oneof(
  fc.integer(),
  fc.string({ unit: "binary" }),
  fc.constantFrom(
    undefined,
    {},
    { b: 1 },
    lazy(() => 1),
  ),
);
const attrs = fc.array(fc.tuple(key, value), { maxLength: 3 }).map(Object.fromEntries);

test.each([jsonHandler, textHandler])(
  "copied bytes give the same line as merging does (%o)",
  async (format) => {
    const property = fc.property(
      attrs,
      fc.array(fc.oneof(attrs, key), { maxLength: 4 }),
      attrs,
      (scoped, steps, own) => {
        const [copied, merged] = [{}, { replaceAttr: (_, attr) => attr }].map((options) => {
          const { log, text } = memoryLines(options, format);
          const child = steps.reduce(
            (parent, step) => (typeof step === "string" ? parent.withGroup(step) : parent.with(step)),
            log,
          );
          withContext(scoped, () => {
            for (let n = 0; n < 3; n++) child.info("m", own);
          });
          return text();
        });
        expect(copied).toBe(merged);
      },
    );
    await fc.assert(property, { numRuns: 1000 });
  },
);

test("numbers are written as JSON.stringify writes them", async () => {
  const decimals = fc
    .tuple(
      fc.oneof(fc.nat(9999), fc.integer({ min: -1e10, max: 2e15 })),
      fc.constantFrom(1, 10, 1000, 1e6, 1e7),
    )
    .map(([n, d]) => n / d);
  const property = fc.property(
    fc.oneof(decimals, fc.double({ noNaN: true, noDefaultInfinity: true })),
    (n) => {
      const { log, text } = memoryLines();
      log.info("", { n });
      expect(text()).toBe(`{"level":"INFO","msg":"","n":${JSON.stringify(n)}}\n`);
    },
  );
  await fc.assert(property, { numRuns: 3000 });
});

test("text is logfmt, quoted only where it must be", () => {
  const { log, text } = memoryLines({}, textHandler);
  log.withGroup("g").info("two words", { a: "x=y", "b c": "", d: [1, "e"], é: null, f: { g: "ü" } });
  log.info("m", { source: { file: "forged" } });
  expect(text().split("\n")).toEqual([
    'level=INFO msg="two words" g.a="x=y" "g.b c"="" g.d="[1,\\"e\\"]" g.é=null g.f.g=ü',
    "level=INFO msg=m attr.source.file=forged",
    "",
  ]);
});

test("text escapes what does not print, and only that", () => {
  const { log, text } = memoryLines({}, textHandler);
  log.info("é ü", { user: "ad\u200bmin\u00a0\u{e0041}" });
  expect(text()).toBe('level=INFO msg="é ü" user="ad\\u200bmin\\u00a0\\udb40\\udc41"\n');
});

test("lazy groups that are inlined one after another all stay, and the latest key wins", () => {
  const { log, lines } = memoryLines();
  const [first, second] = [lazy(() => ({ a: 1, b: 1 })), lazy(() => ({ b: 2 }))];
  log.with(first).with(second).info("bound");
  withContext(first, () => withContext(second, () => log.info("scoped")));
  log.with({ b: 0, "": first }).with({ b: 2 }).info("replaced");
  expect(lines()).toMatchObject(Array(3).fill({ a: 1, b: 2 }));
});

test("an inlined lazy group that meets another is still resolved once a record", () => {
  let count = 0;
  const counted = lazy(() => ({ n: ++count }));
  const { log, lines } = memoryLines();
  log
    .with(counted)
    .with(lazy(() => ({ again: counted })))
    .info("m");
  expect(lines()).toMatchObject([{ n: 1, again: { n: 1 } }]);
});

test("attributes that are one lazy value or one Date are kept beside others", () => {
  const { log, lines } = memoryLines();
  log
    .with(lazy(() => ({ a: 1 })))
    .with({ b: 2 })
    .with(new Date(0))
    .info("m");
  expect(lines()).toMatchObject([{ a: 1, b: 2, value: "1970-01-01T00:00:00.000Z" }]);
});

test("replaceAttr sees built-in fields and group paths, and renames, changes and drops", () => {
  const seen = [];
  const replaceAttr = (groups, attr) => {
    seen.push([...groups, attr.key].join("/") + (attr.builtIn ? "!" : ""));
    if (attr.builtIn) return attr.key === "msg" ? { key: "message", value: attr.value } : undefined;
    if (attr.key === "gone") return undefined;
    return attr.key === "at" ? { key: "at", value: new Date(attr.value) } : attr;
  };
  const { log, lines } = memoryLines({ replaceAttr, time: true });
  log
    .with({ message: "mine" })
    .withGroup("g")
    .info("m", { at: 0, only: { gone: 1 } });
  expect(seen).toEqual(["time!", "level!", "msg!", "message", "g", "g/at", "g/only", "g/only/gone"]);
  expect(lines()).toEqual([{ message: "m", "attr.message": "mine", g: { at: "1970-01-01T00:00:00.000Z" } }]);
});

test("a replaceAttr that throws costs neither the record nor the secret it was to hide", () => {
  const replaceAttr = () => {
    throw new Error("oops");
  };
  const { log, lines } = memoryLines({ replaceAttr, onError() {} });
  log.info("m", { pin: 1234 });
  expect(lines()).toEqual([{ level: "INFO", msg: "m", pin: "[Thrown: oops]" }]);
});

test.each([
  [{}, "2026-07-01T23:30:00.007Z"],
  [{ zone: "Asia/Kathmandu" }, "2026-07-02T05:15:00.007+05:45"],
  [{ zone: "America/St_Johns" }, "2026-07-01T21:00:00.007-02:30"],
  [{ format: "clock", zone: "Europe/Paris" }, "01:30:00.007"],
  [{ format: "epoch" }, 1782948600007],
  [{ format: (date) => date.getUTCFullYear() }, 2026],
])("time %o is %s in every format", (options, expected) => {
  const time = { format: "iso", zone: "UTC", ...options, clock: () => new Date("2026-07-01T23:30:00.007Z") };
  for (const format of [jsonHandler, textHandler, prettyHandler]) {
    const { log, text } = memoryLines({ time }, format);
    log.info("m");
    expect(text()).toContain(String(expected));
  }
});
