import { fs } from "../builtin.ts";
import { isGranted } from "../runtimes/deno-permissions.ts";

/** Returns 0, or the number of an error. */
type Kill = (pid: number, signal: number) => number;

/** `process.kill` looks this up at each call, so it also sees a `kill` that was imported or kept earlier. */
const host = process as unknown as { _kill: Kill };

const STAT = "/proc/self/stat";

/** Only Linux says which group this is. Elsewhere, a group that has this process's id is its own. */
function ownGroup(kill: Kill): number | undefined {
  try {
    const stat = isGranted({ name: "read", path: STAT }) ? fs.readFileSync(STAT, "latin1") : undefined;
    // The name in parentheses may hold anything. After it come the state, the parent and the group.
    if (stat !== undefined) return Number(stat.slice(stat.lastIndexOf(")")).split(" ")[3]);
  } catch {
    // There is no such file.
  }
  return kill(-process.pid, 0) ? undefined : process.pid;
}

/** Has `around` send each signal that this process sends to itself or its group. Returns a function that ends this. */
export function watchSelfKill(around: (signal: number, send: () => number) => number): () => void {
  const original = host._kill;
  const kill: Kill = (pid, signal) => original.call(process, pid, signal);
  const reachesSelf = (pid: number): boolean =>
    pid === process.pid || pid === 0 || (pid < -1 && -pid === ownGroup(kill));
  let isWatching = true;
  const wrapper: Kill = (pid, signal) =>
    isWatching && reachesSelf(Number(pid)) ? around(signal, () => kill(pid, signal)) : kill(pid, signal);
  host._kill = wrapper;
  return () => {
    isWatching = false;
    if (host._kill === wrapper) host._kill = original;
  };
}
