import { BlockList, isIP } from "node:net";

export const hostOf = (url: URL): string => url.hostname.replace(/^\[|\]$/g, "");
export const portOf = (url: URL): number => Number(url.port || (url.protocol === "https:" ? 443 : 80));

/** Whether the host is an address, and the entry is that address, or a subnet or a range that holds it. */
function coversAddress(entry: string, host: string): boolean {
  const [, first = entry, bits, last = first] = /^(.+)(?:\/(\d+)|-(.+))$/.exec(entry) ?? [];
  const version = isIP(host);
  if (version === 0 || version !== isIP(first)) return false;
  const family = version === 4 ? "ipv4" : "ipv6";
  const covered = new BlockList();
  try {
    if (bits === undefined) covered.addRange(first, last, family);
    else covered.addSubnet(first, Number(bits), family);
  } catch {
    // A wrong entry covers nothing.
    return false;
  }
  return covered.check(host, family);
}

function coversName(entry: string, url: URL): boolean {
  const domain = entry.toLowerCase().replace(/^\*?\./, "");
  const names = [hostOf(url), url.hostname, `${url.hostname}:${portOf(url)}`];
  return names.some((name) => name === domain || name.endsWith(`.${domain}`));
}

/** Whether a `NO_PROXY` list covers the URL: by `*`, a subnet, a range, or a host or domain with or without a port. */
export function isExemptFromProxy(url: URL, list: string): boolean {
  const entries = list.match(/[^\s,]+/g) ?? [];
  return entries.some(
    (entry) => entry === "*" || coversAddress(entry, hostOf(url)) || coversName(entry, url),
  );
}
