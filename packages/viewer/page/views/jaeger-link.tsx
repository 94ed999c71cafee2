import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { useStored } from "../state/stored.ts";
import { traceLink } from "../state/trace-link.ts";
import { Field } from "./field.tsx";

const LOCAL_JAEGER = "http://localhost:16686/trace/{traceId}";

export function JaegerLink({ traceId, preset }: { traceId: string; preset: string | undefined }): VNode {
  const [stored, store] = useStored("traceUrl");
  const [isEditing, setEditing] = useState(false);
  const template = stored || preset || LOCAL_JAEGER;
  const link = traceLink(template, traceId);
  return (
    <>
      {(isEditing || !link) && <Field name="traceUrl" label="Trace link" value={template} onCommit={store} />}
      {link ? (
        <a href={link} target="_blank" rel="noreferrer">
          Open in Jaeger ↗
        </a>
      ) : (
        <span class="error">The link must start with http:// or https://</span>
      )}
      <button type="button" class="link" aria-pressed={isEditing} onClick={() => setEditing(!isEditing)}>
        Set link
      </button>
    </>
  );
}
