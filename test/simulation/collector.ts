// A link and a collector in simulated time, behind the `Sender` interface.

/** Events in order of time. The network has one of these and the process another, which stands still at an exit. */
export function agenda(time) {
  const events = new Set();
  return {
    after(delayMs, task) {
      const event = { at: time.now + delayMs, task };
      events.add(event);
      return () => events.delete(event);
    },
    get nextAt() {
      let at = Infinity;
      for (const event of events) at = Math.min(at, event.at);
      return at;
    },
    runNext() {
      const { nextAt } = this;
      const event = [...events].find(({ at }) => at === nextAt);
      events.delete(event);
      time.now = Math.max(time.now, nextAt);
      event.task();
    },
  };
}

/** Does `perMs` of work each millisecond: on the oldest job, or on all of them alike if it `isShared`. */
function worker(time, events, perMs, isShared) {
  const jobs = new Set();
  let updatedAt = 0;
  let cancel = () => {};
  function change(act) {
    const running = () => (isShared ? [...jobs] : [...jobs].slice(0, 1));
    for (const job of running()) job.left -= ((time.now - updatedAt) * perMs) / running().length;
    updatedAt = time.now;
    act();
    cancel();
    const [first] = running().sort((a, b) => a.left - b.left);
    if (first === undefined) return;
    cancel = events.after((Math.max(first.left, 0) * running().length) / perMs, () => {
      change(() => jobs.delete(first));
      first.onDone();
    });
  }
  return (work, onDone) => {
    const job = { left: work, onDone };
    change(() => jobs.add(job));
    return () => change(() => jobs.delete(job));
  };
}

const retry = (cause, more = {}) => ({ kind: "retry", cause, why: cause, ...more });
const REFUSED = { kind: "refused", why: "500", status: 500, isAboutEndpoint: true };
const DELIVERED = { kind: "delivered", rejected: 0, why: "" };

/** What each fault answers. Those after the first four leave an empty request alone, as the Collector does. */
const ANSWERS = {
  down: retry("unreachable"),
  reset: retry("cutOff"),
  "401": { ...REFUSED, status: 401 },
  hang: undefined,
  "503": retry("busy"),
  "Retry-After": retry("busy", { afterMs: 2000 }),
  "500": REFUSED,
  exhausted: retry("exhausted"),
};
const FAULTS_OF_THE_WAY = ["down", "reset", "401", "hang"];
/** With "lost reply", the records are stored and the connection is then reset. */
export const FAULTS = [...Object.keys(ANSWERS), "lost reply"];

function numbersIn(body) {
  const bytes = Buffer.from(body.buffer, body.byteOffset, body.length);
  const numbers = [];
  for (let at = bytes.indexOf("n=#"); at >= 0; at = bytes.indexOf("n=#", at + 1))
    numbers.push(Number.parseInt(bytes.toString("latin1", at + 3, at + 12), 10));
  return numbers;
}

/**
 * A request shares the link with the others, travels, and waits for the collector, which stores it even if the
 * sender has given up by then. `faults` are `{ kind, fromMs, forMs }`, or a function from a request to a kind.
 */
export function simulatedCollector(time, events, random, world) {
  const {
    latencyMs = 1,
    jitter = 0,
    bytesPerSecond = 1e12,
    recordsPerSecond = 1e12,
    timeoutMs = 10_000,
  } = world;
  const { sharesItsTime = false, mostAtOnce = Infinity, faults = [], isJson = false } = world;
  const upload = worker(time, events, bytesPerSecond / 1000, true);
  const store = worker(time, events, recordsPerSecond / 1000, sharesItsTime);
  const seen = { stored: [], requests: [], mostInFlight: 0 };
  const inFlight = new Set();
  let busyWith = 0;
  const halfTrip = () => (latencyMs / 2) * (1 + jitter * (2 * random() - 1));
  const faultOf = (request) =>
    typeof faults === "function"
      ? faults(request)
      : faults.find(({ fromMs, forMs }) => time.now >= fromMs && time.now < fromMs + forMs)?.kind;

  function arrive(request, answer) {
    const fault = faultOf(request) ?? (busyWith >= mostAtOnce ? "503" : undefined);
    if (fault in ANSWERS && (request.size > 0 || FAULTS_OF_THE_WAY.includes(fault)))
      return ANSWERS[fault] && answer(ANSWERS[fault]);
    busyWith++;
    store(request.numbers.length, () => {
      busyWith--;
      request.isStored = true;
      seen.stored.push(...request.numbers);
      answer(fault === "lost reply" ? ANSWERS.reset : DELIVERED);
    });
  }

  function start(body, onEnd) {
    const request = { at: time.now, size: body.length, numbers: numbersIn(body) };
    const end = (outcome) => {
      if (!inFlight.delete(end)) return;
      stopUpload();
      cancelTimeout();
      request.outcome = outcome;
      if (outcome !== undefined) onEnd(outcome);
    };
    const cancelTimeout = events.after(timeoutMs, () => end(retry("cutOff", { isTimeout: true })));
    const answer = (outcome) => events.after(halfTrip(), () => end(outcome));
    const stopUpload = upload(body.length, () => events.after(halfTrip(), () => arrive(request, answer)));
    seen.requests.push(request);
    seen.mostInFlight = Math.max(seen.mostInFlight, inFlight.add(end).size);
  }

  const abort = () => {
    for (const end of inFlight) end(undefined);
  };
  const sender = {
    takesSdkRecords: isJson,
    send: ({ body }) => new Promise((resolve) => start(body, resolve)),
    blocking: {
      start,
      wait(waitMs) {
        const [end, before] = [time.now + waitMs, inFlight.size];
        while (inFlight.size === before && events.nextAt <= end) events.runNext();
        if (inFlight.size === before) time.now = end;
      },
    },
    abort,
    close: abort,
  };
  return { sender, seen };
}
