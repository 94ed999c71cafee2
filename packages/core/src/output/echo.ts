import { processState } from "../platform/process-state.ts";

const state = processState("echo", () => ({ isWriting: false, wasHeard: false }));

/** Runs a write of log lines through the application's code. True if that code tried to log them again. */
export function echoes(write: () => void): boolean {
  const outer = { ...state };
  state.isWriting = true;
  state.wasHeard = false;
  try {
    write();
    return state.wasHeard;
  } finally {
    Object.assign(state, outer);
  }
}

/** Whether what is about to be logged is spanlog's own output coming back. If so, the caller must drop it. */
export function catchEcho(): boolean {
  if (!state.isWriting) return false;
  state.wasHeard = true;
  return true;
}
