import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

const compatibility = createRequire(import.meta.url)("@mdn/browser-compat-data");

const manual = readFileSync(new URL("../../docs/runtimes.md", import.meta.url), "utf8");
const [, chrome, firefox, safari] = /Chrome ([\d.]+), Firefox ([\d.]+) and Safari (\d+\.\d+)/.exec(manual);

function isInOldestBrowsers({ __compat: { support } }) {
  return Object.entries({ chrome, firefox, safari }).every(([browser, oldest]) =>
    [support[browser]]
      .flat()
      .some(
        (each) =>
          !(each.flags || each.prefix || each.alternative_name) &&
          Number.parseFloat(`${each.version_added}`.replace("≤", "")) <= Number(oldest) &&
          !(Number.parseFloat(each.version_removed) <= Number(oldest)),
      ),
  );
}

const missing = Object.entries({ ...compatibility.api, ...compatibility.javascript.builtins }).flatMap(
  ([owner, members]) =>
    members.__compat && !isInOldestBrowsers(members)
      ? [["globalThis", owner]]
      : Object.entries(members)
          .filter(([, member]) => member.__compat && !isInOldestBrowsers(member))
          .map(([name]) => [owner, name.replace(/_static$/, "")]),
);

/** A script that takes from a page each global and member that one of the manual's oldest browsers lacks. */
export const AS_OLDEST_BROWSERS = `
  for (const [owner, name] of ${JSON.stringify(missing)}) {
    const found = owner === "TypedArray" ? Object.getPrototypeOf(Uint8Array) : globalThis[owner];
    if (name === "Iterator") for (const key of Object.keys(Object.getOwnPropertyDescriptors(Iterator.prototype))) delete Iterator.prototype[key];
    for (const holder of [found, found?.prototype]) if (holder) Reflect.deleteProperty(holder, name);
  }`;
