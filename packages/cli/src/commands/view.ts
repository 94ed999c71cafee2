import { accessSync, constants } from "node:fs";
import { messageOf } from "@spanlog/core";
import { codeOf } from "@spanlog/node";
import { type FormatOptions, type ReadProblem, readLogs } from "@spanlog/reader";
import type { Site } from "@spanlog/viewer";
import type { Command } from "commander";
import { someText } from "../flag-values.ts";
import { addFormat, examples, formatOf } from "../options.ts";
import { Problems } from "../problems.ts";
import { addServing, listenOptions, loadViewer, type ServeFlags, serveUntilStopped } from "../serving.ts";
import { notice } from "../terminal/streams.ts";

const MAX_PROBLEMS_TOLD = 10;

interface ViewFlags extends ServeFlags, FormatOptions {
  run?: string;
}

function checkReadable(path: string): void {
  try {
    accessSync(path, constants.R_OK);
  } catch (cause) {
    const reason = codeOf(cause) === "ENOENT" ? "no such file or folder" : messageOf(cause);
    throw new Error(`${path}: ${reason}`, { cause });
  }
}

/** Each search reads the files again, and meets the same problems. */
function reportingOnce(): (problem: ReadProblem) => void {
  const problems = new Problems(false);
  const told = new Set<string>();
  return (problem) => {
    const place = `${problem.file}:${problem.line}`;
    if (told.has(place) || told.size >= MAX_PROBLEMS_TOLD) return;
    told.add(place);
    problems.add(problem);
  };
}

async function view(paths: string[], flags: ViewFlags): Promise<void> {
  paths.forEach(checkReadable);
  const reading = { run: flags.run, ...formatOf(flags), onProblem: reportingOnce() };
  // Nothing is read yet, but a wrong option throws now rather than at the first search.
  readLogs(paths, reading);
  const site: Site = {
    info: { mode: "files", title: paths.join(" "), traceUrl: flags.traceUrl },
    logs: (request) => readLogs(paths, { ...request, ...reading }),
  };
  const { listen } = await loadViewer();
  const viewer = await listen(await listenOptions(flags), () => site);
  const stopped = serveUntilStopped(viewer);
  notice(`see the logs at ${viewer.url}`);
  await stopped;
}

export function addView(program: Command): void {
  const command = program
    .command("view")
    .description("show log files in a browser, and follow them")
    .argument("<path...>", "files and folders");
  addServing(addFormat(command), 0)
    .option("--run <run>", 'only this run of a folder, or "latest"', someText)
    .addHelpText("after", examples("view logs/", "view app.log worker.log.gz --port 8080"))
    .action(view);
}
