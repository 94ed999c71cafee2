import type { Socket } from "node:net";

type Handle = Partial<Socket> & { _handle?: { reading?: boolean } | null };

const CONNECT_OR_WRITE = /^(ConnectWrap|(Simple)?(Write|Shutdown)Wrap)$/;
const STREAM = /^(Pipe|TTY|TCPSocket)Wrap$/;

/** Node lists a stream such as stdout even while it does nothing, and so keeps nothing alive. */
const isIdleStream = (handle: Handle): boolean =>
  handle.writableLength === 0 && !handle.connecting && !handle._handle?.reading;

/**
 * Whether the program seems to have finished, and only a connect or a write of an unreferenced socket keeps the event
 * loop alive, as it does until it ends. Node does not list all work, so this may be wrongly true.
 */
export function isHeldOnlyByBackgroundWrites(): boolean {
  const others = process.getActiveResourcesInfo?.().filter((name) => !STREAM.test(name)) ?? [];
  if (others.length === 0 || !others.every((name) => CONNECT_OR_WRITE.test(name))) return false;
  return (process as { _getActiveHandles?(): Handle[] })._getActiveHandles?.().every(isIdleStream) ?? false;
}
