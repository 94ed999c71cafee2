import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, constants, openSync } from "node:fs";
import { createInterface } from "node:readline";

/** A pseudo-terminal that lasts as long as the test. Node cannot make one, so util-linux's `script` holds it. */
export async function openTerminal({ onTestFinished }) {
  const holder = spawn("script", ["-qc", "tty; exec sleep 600", "/dev/null"], {
    env: { ...process.env, SHELL: "/bin/sh" },
  });
  const [path] = await once(createInterface(holder.stdout), "line");
  const fd = openSync(path, constants.O_RDWR | constants.O_NOCTTY);
  onTestFinished(() => {
    closeSync(fd);
    holder.kill("SIGKILL");
  });
  const stty = (argument) => execFileSync("stty", [argument], { stdio: [fd, "pipe", "pipe"] }).toString();
  return {
    fd,
    /** Says how a program has left it, and resets it for the next. */
    takeMode() {
      const mode = stty("-a").includes("-icanon") ? "raw" : "cooked";
      stty("sane");
      return mode;
    },
  };
}
