import { useEffect, useState } from "preact/hooks";

/** The server answered, and said no. Any other failure means that it could not be reached. */
export class Refusal extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

/** Absolute, since fetch refuses a relative URL when the page's address holds Basic credentials. */
export function apiUrl(route: string): string {
  return `${location.origin}${location.pathname.replace(/\/?$/, "/")}api/${route}`;
}

async function askText(route: string, init?: RequestInit): Promise<string> {
  const response = await fetch(apiUrl(route), init);
  if (response.ok) return response.text();
  const body = await response.json().catch(() => undefined);
  throw new Refusal(response.status, String(body?.error ?? `The server answered ${response.status}.`));
}

export async function ask<Answer>(route: string, init?: RequestInit): Promise<Answer> {
  return JSON.parse(await askText(route, init));
}

export function reasonOf(error: unknown): string {
  return error instanceof Refusal ? error.message : "The server cannot be reached.";
}

export interface Polled<Answer> {
  readonly value?: Answer | undefined;
  /** The route that gave `value`, which stays until a new route has answered. */
  readonly route?: string | undefined;
  readonly problem?: string | undefined;
}

/** A route's latest answer, asked for again and again, or once. A new `revision` asks at once. */
export function usePolled<Answer>(
  route: string | undefined,
  everyMs: number | "once",
  revision?: unknown,
): Polled<Answer> {
  const [state, setState] = useState<Polled<Answer>>({});
  useEffect(() => {
    if (route === undefined) return;
    const stop = new AbortController();
    let timer: number | undefined;
    let last: string | undefined;
    const poll = async (): Promise<void> => {
      try {
        const text = await askText(route, { signal: stop.signal });
        // A large trace that has not changed is not laid out again.
        if (text !== last) setState({ value: JSON.parse(text), route });
        last = text;
      } catch (error) {
        last = undefined;
        if (!stop.signal.aborted) setState((before) => ({ ...before, problem: reasonOf(error) }));
      }
      if (!stop.signal.aborted && everyMs !== "once") timer = setTimeout(poll, everyMs);
    };
    void poll();
    return () => {
      stop.abort();
      clearTimeout(timer);
    };
  }, [route, everyMs, revision]);
  return state;
}
