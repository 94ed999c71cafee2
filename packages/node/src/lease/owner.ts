import { builtin, fs } from "../builtin.ts";
import { mayProcessExist } from "../life/process-exists.ts";
import { isGranted } from "../runtimes/deno-permissions.ts";

const OWNER_TAG = /^([0-9a-f]{16})-([1-9]\d{0,9})-(\d{1,20})-[0-9a-f]{12}$/;
const UNKNOWN_START = "0";

/** A process, as the name of a file or directory that it owns records it. */
export interface Owner {
  /** Equal for two processes when a pid means the same to both. */
  readonly space: string;
  readonly pid: number;
  /** When the process started, in clock ticks since boot: tells it from a later one with its pid. */
  readonly start: string;
}

export const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

function linuxStatus(pid: number): { ended: boolean; start: string } {
  const stat = fs.readFileSync(`/proc/${pid}/stat`, "latin1");
  // The command's name comes first, and may hold spaces and brackets.
  const fields = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
  return { ended: fields[0] === "Z" || fields[0] === "X", start: fields[19] ?? UNKNOWN_START };
}

function identify(): Owner {
  const { pid, platform } = process;
  const { createHash, randomBytes } = builtin("node:crypto");
  const owner = (space: string | Buffer, start = UNKNOWN_START): Owner => ({
    space: createHash("sha256").update(space).digest("hex").slice(0, 16),
    pid,
    start,
  });
  const mayLook =
    isGranted({ name: "run" }) &&
    isGranted(platform === "linux" ? { name: "read", path: "/proc" } : { name: "sys", kind: "hostname" });
  if (!mayLook) return owner(randomBytes(16));
  try {
    if (platform !== "linux") return owner(`${platform} ${builtin("node:os").hostname()}`);
    // A /proc mounted for another pid namespace describes other processes.
    if (fs.readlinkSync("/proc/self") === String(pid)) {
      const boot = fs.readFileSync("/proc/sys/kernel/random/boot_id", "latin1");
      // A time namespace shifts the start times that its members read.
      const clock = fs.existsSync("/proc/self/ns/time") ? fs.readlinkSync("/proc/self/ns/time") : "";
      return owner(`${boot} ${fs.readlinkSync("/proc/self/ns/pid")} ${clock}`, linuxStatus(pid).start);
    }
  } catch {
    // No other process will be able to check it.
  }
  return owner(randomBytes(16));
}

let identity: Owner | undefined;

function self(): Owner {
  identity ??= identify();
  return identity;
}

/** Text for a name that marks this process as the owner. No two calls give the same, in any thread. */
export function newOwnerTag(): string {
  const { space, pid, start } = self();
  return `${space}-${pid}-${start}-${builtin("node:crypto").randomBytes(6).toString("hex")}`;
}

/** The owner that a tag records, or undefined for other text. */
export function ownerInTag(tag: string): Owner | undefined {
  const [, space, pid, start] = OWNER_TAG.exec(tag) ?? [];
  return space && start ? { space, pid: Number(pid), start } : undefined;
}

/**
 * Whether the owner still runs. That is unknown on another host or in another container, and where the
 * system does not say when a process started, since its pid may have gone to another.
 */
export function stateOf({ space, pid, start }: Owner): "running" | "ended" | "unknown" {
  if (space !== self().space) return "unknown";
  if (!mayProcessExist(pid)) return "ended";
  if (start === UNKNOWN_START) return "unknown";
  try {
    const status = linuxStatus(pid);
    return status.ended || status.start !== start ? "ended" : "running";
  } catch {
    return "unknown";
  }
}
