import { base64, LONGEST_DELAY_MS, type OnError, percentDecode, platform, report } from "@spanlog/core";
import { exportUrl, isForHttp, parseGrpcAddress, parseUrl } from "./endpoint-url.ts";
import { LOGS } from "./logs-signal.ts";
import type { Signal } from "./signal.ts";

const PROTOCOLS = ["http/json", "http/protobuf", "grpc"] as const;
const COMPRESSIONS = ["gzip", "none"] as const;
const DEFAULT_TIMEOUT_MS = 10_000;

type Headers = Readonly<Record<string, string>>;

/** Gives the headers of a request. `wasRefused` is true when the last ones got a 401 or UNAUTHENTICATED, so that a cached token is of no use. */
export type HeadersFunction = (request: { wasRefused: boolean }) => Headers | PromiseLike<Headers>;

/** Where and how to send. Each option beats its `OTEL_EXPORTER_OTLP_*` variables. */
export interface EndpointOptions {
  /** The full URL, such as `http://localhost:4318/v1/logs`, or `/v1/traces` for spans. It is used as it is. For gRPC, only its origin counts. */
  url?: string | undefined;
  /** Sent with each request, over any headers of the same name from the environment. A function is asked each time. */
  headers?: Headers | HeadersFunction | undefined;
  /** `"http/json"` by default, except for `otlpHandler` and `otlpSpanProcessor`. */
  protocol?: (typeof PROTOCOLS)[number] | undefined;
  /** `"none"` by default. */
  compression?: (typeof COMPRESSIONS)[number] | undefined;
  /** How long one request may take: 10,000 by default, 0 for no limit. */
  timeoutMs?: number | undefined;
  /** Told of lost records and spanlog's other troubles. By default they go to stderr, rate-limited. */
  onError?: OnError | undefined;
}

/** Where and how a sender sends, with every setting settled. */
export interface Endpoint {
  signal: Signal;
  /** Holds no user or password: those become a Basic `authorization` header. */
  url: string;
  /** Names are in lower case. */
  headers: Record<string, string>;
  /** The names in `OTEL_EXPORTER_OTLP_HEADERS`, if the signal's own variable has replaced it. */
  generalHeaderNames?: string[];
  /** Gives more headers for each request. */
  headersFunction?: HeadersFunction;
  protocol: (typeof PROTOCOLS)[number];
  /** Set when the user chose JSON, so that a collector which refuses it is not sent protobuf instead. */
  keepsJson?: true;
  compression: (typeof COMPRESSIONS)[number];
  /** Always a delay that `setTimeout` can take. */
  timeoutMs: number;
  /** PEM text, under the names that `https.request` takes. */
  tls: { ca?: string; cert?: string; key?: string };
}

type Header = [name: string, value: string];

/** Throws a fault that reads on from the name of the option or variable, and never quotes the value. */
function refuse(fault: string): never {
  throw new Error(fault);
}

function parseChoice<T extends string>(choices: readonly T[], value: unknown): T {
  return choices.find((choice) => choice === value) ?? refuse(`must be "${choices.join('" or "')}"`);
}

function parseTimeout(value: unknown): number {
  if (typeof value !== "number" || !(value >= 0)) refuse("must be a number of milliseconds, 0 or more");
  return value === 0 ? LONGEST_DELAY_MS : Math.min(Math.ceil(value), LONGEST_DELAY_MS);
}

/** A header is named by its position, since a mistyped one may have its secret in the name. */
function checkHeader([name, value]: [string, unknown], index: number): Header {
  if (!/^[\w!#$%&'*+.^`|~-]+$/.test(name)) refuse(`has an invalid name in header ${index + 1}`);
  if (typeof value !== "string" || /[^\t -~\x80-\xff]/.test(value))
    refuse(`has an invalid value in header ${index + 1}`);
  return [name.toLowerCase(), value];
}

export function parseHeaderObject(headers: unknown): Header[] {
  if (typeof headers !== "object" || headers === null || Symbol.iterator in headers) {
    refuse("must be a plain object of names and values");
  }
  return Object.entries(headers).map(checkHeader);
}

/** Reads `name=value,name=value`, percent-encoded as in W3C Baggage. A bad entry costs only itself. */
function parseHeaderList(text: string, warn: (fault: string) => void): Header[] {
  const faults: string[] = [];
  const headers = text.split(",").flatMap((entry, index) => {
    if (entry.trim() === "") return [];
    try {
      const equals = entry.indexOf("=");
      if (equals < 0) refuse(`has no "=" in header ${index + 1}`);
      const value = percentDecode(entry.slice(equals + 1).trim());
      return [checkHeader([entry.slice(0, equals).trim(), value], index)];
    } catch (error) {
      faults.push((error as Error).message);
      return [];
    }
  });
  if (faults.length > 0) warn(`${faults.join(" and ")}; sending only the valid headers`);
  return headers;
}

/** A token that was pasted without its name reads as a name with no value but its padding, and is left out. */
function printableHeaderNames(text: string): string[] {
  return parseHeaderList(text, () => {}).flatMap(([name, value]) => (/^=*$/.test(value) ? [] : name));
}

function readPem(path: string): string {
  try {
    const text = platform.readText(path);
    if (text.includes("-----BEGIN ")) return text;
  } catch (error) {
    // Node's message quotes the path, which may be a key pasted in by mistake.
    refuse(`must be the path of a readable file (${(error as { code?: string }).code})`);
  }
  return refuse("must be the path of a PEM file");
}

/** Moves the URL's user and password into a header, so that the URL is safe to print. */
function takeCredentials(url: URL): Header[] {
  if (url.username === "" && url.password === "") return [];
  const credentials = new TextEncoder().encode(percentDecode(`${url.username}:${url.password}`));
  url.username = "";
  url.password = "";
  return [["authorization", `Basic ${base64(credentials)}`]];
}

/**
 * Settles each setting from the options, else the signal's `OTEL_EXPORTER_OTLP_LOGS_*` or `_TRACES_*`, else `OTEL_EXPORTER_OTLP_*`, else
 * its default. A wrong option throws. An empty variable is unset; a wrong one is reported and then ignored.
 */
export function resolveEndpoint(
  options: EndpointOptions,
  env: Readonly<Record<string, string | undefined>> = platform.variables(),
  defaultProtocol: Endpoint["protocol"] = "http/json",
  signal: Signal = LOGS,
): Endpoint {
  const own = signal.name.toUpperCase();

  function fromOption<T>(name: keyof EndpointOptions, parse: (value: unknown) => T): T | undefined {
    try {
      return options[name] === undefined ? undefined : parse(options[name]);
    } catch (error) {
      throw new TypeError(`The OTLP option "${name}" ${(error as Error).message}`);
    }
  }

  type Parse<T> = (text: string, warn: (fault: string) => void) => T;

  function fromVariable<T>(suffix: string, parse: Parse<T>): T | undefined {
    const name = `OTEL_EXPORTER_OTLP_${suffix}`;
    const text = env[name]?.trim();
    const warn = (fault: string): void => report(options.onError, `${name} ${fault}`);
    try {
      return text ? parse(text, warn) : undefined;
    } catch (error) {
      warn(`${(error as Error).message}; ignoring it`);
      return undefined;
    }
  }

  function fromEnv<T>(suffix: string, parse: Parse<T>): T | undefined {
    return fromVariable(`${own}_${suffix}`, parse) ?? fromVariable(suffix, parse);
  }

  const chosenProtocol = fromOption("protocol", (value) => parseChoice(PROTOCOLS, value));
  let protocol = chosenProtocol ?? fromEnv("PROTOCOL", (text) => parseChoice(PROTOCOLS, text.toLowerCase()));

  const isInsecure = (): boolean =>
    fromEnv("INSECURE", (text) => parseChoice(["true", "false"], text.toLowerCase())) === "true";
  const parseAddress = (text: unknown): URL =>
    protocol === "grpc" ? parseGrpcAddress(text, isInsecure) : parseUrl(text);
  const ownUrl = fromOption("url", parseAddress) ?? fromVariable(`${own}_ENDPOINT`, parseAddress);
  const address = ownUrl ?? fromVariable("ENDPOINT", parseAddress);
  // A platform sets the variable for all signals, while the service may have an address of its own for one.
  if (protocol === "grpc" && chosenProtocol === undefined && address !== undefined && isForHttp(address)) {
    const isOwn = env[`OTEL_EXPORTER_OTLP_${own}_PROTOCOL`]?.trim().toLowerCase() === "grpc";
    report(
      options.onError,
      `OTEL_EXPORTER_OTLP_${isOwn ? `${own}_` : ""}PROTOCOL is grpc, but ${signal.name} are sent over HTTP, since their URL has a path or port 4318: ` +
        `set OTEL_EXPORTER_OTLP_${own}_PROTOCOL to http/protobuf, or give the address for gRPC (usually port 4317, with no path)`,
    );
    protocol = undefined;
  }
  const url = exportUrl(address, protocol === "grpc", ownUrl === undefined ? signal.name : undefined);
  const urlHeaders = takeCredentials(url);
  const ownHeaders = fromVariable(`${own}_HEADERS`, parseHeaderList);
  const envHeaders = ownHeaders ?? fromVariable("HEADERS", parseHeaderList) ?? [];
  const generalHeaderNames = ownHeaders && fromVariable("HEADERS", printableHeaderNames);
  const headersFunction = typeof options.headers === "function" ? options.headers : undefined;
  const headers = Object.fromEntries([
    ...(options.url === undefined ? [...urlHeaders, ...envHeaders] : [...envHeaders, ...urlHeaders]),
    ...(headersFunction ? [] : (fromOption("headers", parseHeaderObject) ?? [])),
  ]);

  const ca = fromEnv("CERTIFICATE", readPem);
  const cert = fromEnv("CLIENT_CERTIFICATE", readPem);
  const key = fromEnv("CLIENT_KEY", readPem);

  return {
    signal,
    url: url.href,
    headers,
    ...(generalHeaderNames && { generalHeaderNames }),
    ...(headersFunction && { headersFunction }),
    protocol: protocol ?? defaultProtocol,
    ...(protocol === "http/json" && { keepsJson: true }),
    compression:
      fromOption("compression", (value) => parseChoice(COMPRESSIONS, value)) ??
      fromEnv("COMPRESSION", (text) => parseChoice(COMPRESSIONS, text.toLowerCase())) ??
      "none",
    timeoutMs:
      fromOption("timeoutMs", parseTimeout) ??
      fromEnv("TIMEOUT", (text) => parseTimeout(/^\d+$/.test(text) ? Number(text) : text)) ??
      DEFAULT_TIMEOUT_MS,
    tls: { ...(ca && { ca }), ...(cert && { cert }), ...(key && { key }) },
  };
}
