import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";
import type { Follow, LevelsChange, LevelsState } from "../../src/protocol.ts";
import { ask, reasonOf } from "../state/api.ts";
import { clock, LEVEL_NAMES } from "./text.ts";

const MINUTES = [1, 5, 15, 60];

type Read = (name: string) => string;

function Form(props: {
  title: string;
  action: string;
  onSubmit: (read: Read) => void;
  children: ComponentChildren;
}): VNode {
  return (
    <form
      aria-label={props.title}
      onSubmit={(event) => {
        event.preventDefault();
        const data = new FormData(event.currentTarget);
        props.onSubmit((name) => String(data.get(name)).trim());
      }}
    >
      <h3>{props.title}</h3>
      <div class="controls">
        {props.children}
        <button type="submit">{props.action}</button>
      </div>
    </form>
  );
}

function describeFollow({ traceId, attrs = {}, mode }: Follow): string {
  const values = Object.entries(attrs).map(([path, value]) => `${path}=${value}`);
  return `${[traceId ?? [], values].flat().join(", ")} (${mode})`;
}

export function Levels(props: {
  state: LevelsState;
  traceId: string | undefined;
  onChanged: () => void;
}): VNode {
  const { state, traceId, onChanged } = props;
  const [minutes, setMinutes] = useState(15);
  const [problem, setProblem] = useState<string>();
  // A change that ends an unusual state is for good: were it undone, that state would come back.
  const send = async (change: LevelsChange, forMinutes = minutes): Promise<void> => {
    try {
      await ask("levels", {
        method: "POST",
        headers: { "content-type": "application/json" },
        body: JSON.stringify({ ...change, forMs: forMinutes * 60_000 || undefined }),
      });
      setProblem(undefined);
      onChanged();
    } catch (error) {
      setProblem(reasonOf(error));
    }
  };
  return (
    <>
      <label class="controls">
        <span class="gap">Changes apply to this one process, and last</span>
        <select value={minutes} onChange={(event) => setMinutes(Number(event.currentTarget.value))}>
          {MINUTES.map((amount) => (
            <option key={amount} value={amount}>
              {amount} min
            </option>
          ))}
          <option value={0}>until changed</option>
        </select>
      </label>
      <Form title="Level string" action="Apply" onSubmit={(read) => send({ levels: read("levels") })}>
        <input key={state.levels} name="levels" aria-label="Rules" defaultValue={state.levels} required />
      </Form>
      <Form
        title="One logger"
        action="Set"
        onSubmit={(read) => send({ rule: { name: read("logger"), level: read("level") || null } })}
      >
        <input name="logger" aria-label="Logger name" placeholder="db.pool" required />
        <select name="level" aria-label="Its level">
          {["debug", ...LEVEL_NAMES.filter((name) => name !== "debug"), "off"].map((name) => (
            <option key={name}>{name}</option>
          ))}
          <option value="">no rule</option>
        </select>
      </Form>
      {state.follow ? (
        <Form title="Following" action="Stop" onSubmit={() => send({ follow: null }, 0)}>
          <code class="gap">{describeFollow(state.follow)}</code>
        </Form>
      ) : (
        <>
          <Form
            title="Follow a trace"
            action="Follow"
            onSubmit={(read) =>
              send({
                follow: { traceId: read("traceId"), mode: read("mode") === "alone" ? "alone" : "debug" },
              })
            }
          >
            <input
              name="traceId"
              aria-label="Trace id"
              placeholder="Trace id"
              defaultValue={traceId}
              required
            />
            <select name="mode" aria-label="How">
              <option value="debug">at debug</option>
              <option value="alone">alone</option>
            </select>
          </Form>
          <Form
            title="Debug lines by attribute"
            action="Turn on"
            onSubmit={(read) => send({ follow: { attrs: { [read("path")]: read("value") }, mode: "debug" } })}
          >
            <input name="path" aria-label="Path to follow" placeholder="user.id" required />
            <input name="value" aria-label="Value to follow" placeholder="Its value" required />
          </Form>
        </>
      )}
      <Form
        title="All logging"
        action={state.on ? "Switch off" : "Switch on"}
        onSubmit={() => send({ on: !state.on }, state.on ? minutes : 0)}
      >
        <span class="gap">Logging is {state.on ? "on" : "off"}.</span>
      </Form>
      {state.temporary.map(({ what, until }) => (
        <p key={what} class="warn">
          The change to “{what}” is undone at {clock(until).slice(0, 8)}.
        </p>
      ))}
      {problem && (
        <p role="alert" class="error">
          {problem}
        </p>
      )}
    </>
  );
}
