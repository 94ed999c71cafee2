import type { ReadableLogRecord } from "@spanlog/otlp";
import { loadJsonExporter } from "../sdk/load.ts";

/** What the exporter would call itself. A test holds the version to the one that is built in. */
export const OFFICIAL_USER_AGENT = "OTel-OTLP-Exporter-JavaScript/0.223.2";

/** Where the exporter keeps what carries its requests. Its version is fixed by the build, and a test holds this. */
interface ExporterInside {
  _delegate: { _transport: { send(body: Uint8Array): Promise<{ status: "success" }> } };
}

/**
 * Has the official exporter write the JSON of each request. It cannot carry the request too: it hides partial
 * successes, redirects and sign-in pages, and retries on timers that hold the process and that no flush cuts
 * short. So its transport is replaced by one that hands the body back, to go the way of every other.
 *
 * The result is undefined if the exporter throws.
 */
export function officialEncoder(): (records: ReadableLogRecord[]) => Uint8Array | undefined {
  const { OTLPLogExporter } = loadJsonExporter();
  type Exporter = InstanceType<typeof OTLPLogExporter>;
  let exporter: Exporter | undefined;
  let body: Uint8Array | undefined;

  function create(): Exporter {
    const created = new OTLPLogExporter({
      url: "http://spanlog.invalid/v1/logs",
      concurrencyLimit: Infinity,
    });
    (created as unknown as ExporterInside)._delegate._transport = {
      async send(written) {
        body = written;
        return { status: "success" };
      },
    };
    return created;
  }

  return (records) => {
    try {
      exporter ??= create();
      exporter.export(records as Parameters<Exporter["export"]>[0], () => {});
      return body;
    } catch {
      return undefined;
    } finally {
      body = undefined;
    }
  };
}
