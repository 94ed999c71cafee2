// An application that knows only pino and the OpenTelemetry API.
import { context, trace } from "@opentelemetry/api";
import pino from "pino";

const log = pino({ redact: ["pin"] }, { write() {} });
const caller = { traceId: "ab".repeat(16), spanId: "cd".repeat(8), traceFlags: 1 };
context.with(trace.setSpanContext(context.active(), caller), () => {
  for (let n = 0; n < Number(process.env.LINES); n++) log.info({ n, pin: 1234 }, "burst");
});
if (process.env.ENDING === "exit") process.exit();
