// Plays one scenario, with default settings: node bench/delivery/service.ts SCENARIO CONTENDER URL
import { writeSync } from "node:fs";
import { exporting } from "../exporting.ts";
import { tracing } from "../tracing.ts";
import { scenarios } from "./scenarios.ts";

const [scenarioName = "", name = "", url = ""] = process.argv.slice(2);
const scenario = scenarios[scenarioName];
const contender = await { ...exporting, ...tracing }[name]?.({ url, roomy: false });
if (!scenario || !contender) throw new Error(`No contender "${name}" or no scenario "${scenarioName}"`);

if (scenario.drive) await scenario.drive(contender, scenario.records);
else for (let index = 0; index < scenario.records; index++) contender.call(index);

writeSync(1, "logged\n");
if (scenario.end) scenario.end();
else process.stdin.resume();
