// pnpm chaos [--records N] [--kills N] [--write]
import { parseArgs } from "node:util";
import { writeTable } from "../../bench/page/write.ts";
import { markdownTable, whole } from "../../bench/report.ts";
import { GRACE_MS, LATENCY_MS, runTrial } from "./trial.ts";

const { values } = parseArgs({
  options: {
    records: { type: "string", default: "1000000" },
    kills: { type: "string", default: "5" },
    write: { type: "boolean", default: false },
  },
});

function wholeNumber(option: "records" | "kills", least: number): number {
  const value = Number(values[option]);
  if (Number.isInteger(value) && value >= least) return value;
  console.error(`--${option} must be a whole number, ${least} or more`);
  process.exit(2);
}

const records = wholeNumber("records", 1);
const kills = wholeNumber("kills", 0);

const rows = [
  [
    "sender",
    "receiver faults",
    "kills",
    "missing",
    `missing from a kill's last ${GRACE_MS} ms`,
    "refused",
    "duplicated",
    "peak MB",
  ],
];
for (const protocol of ["http/protobuf", "http/json", "grpc"]) {
  const outcome = await runTrial(protocol, records, kills);
  const { faults, missing, missingAtKill, refused, duplicated, peakMb } = outcome;
  const figures = [faults, outcome.kills, missing, missingAtKill, refused, duplicated, peakMb];
  rows.push([protocol, ...figures.map(whole)]);
  for (const promise of outcome.broken) console.error(`Broken on ${protocol}: ${promise}`);
  if (outcome.broken.length > 0) process.exitCode = 1;
}
const caption = `${whole(records)} records on each sender, ${LATENCY_MS} ms away, on Node ${process.versions.node}`;
console.log(`${caption}.\n\n${markdownTable(rows)}`);
if (values.write) writeTable("chaos", { caption, rows });
