import { report } from "@spanlog/core";

export type Permission =
  | { name: "env"; variable?: string }
  | { name: "read"; path: string }
  | { name: "sys"; kind: string }
  | { name: "run" };

type Variables = Readonly<Record<string, string | undefined>>;

const { Deno } = globalThis as {
  Deno?: { permissions?: { querySync(permission: Permission): { state: string; partial?: boolean } } };
};

/** False where Deno would prompt or throw. To be asked before whatever the application did not itself ask for. */
export function isGranted(permission: Permission): boolean {
  const status = Deno?.permissions?.querySync(permission);
  return status === undefined || (status.state === "granted" && !status.partial);
}

let hasToldOfHiddenVariable = false;

function grantedVariable(name: string): string | undefined {
  if (isGranted({ name: "env", variable: name })) return process.env[name];
  // Others, such as TERM, change too little to be worth a notice.
  if (/^(OTEL|LOG)_/.test(name) && !hasToldOfHiddenVariable) {
    hasToldOfHiddenVariable = true;
    report(
      undefined,
      `Deno hides ${name}, so it counts as unset; add --allow-env="OTEL_*,LOG_*" to read such variables`,
    );
  }
  return undefined;
}

const GRANTED_VARIABLES: Variables = new Proxy(
  {},
  { get: (_, name) => (typeof name === "string" ? grantedVariable(name) : undefined) },
);

/** The environment. If Deno grants only a part, that part can be read by name but not listed. */
export const variables = (): Variables => (isGranted({ name: "env" }) ? process.env : GRANTED_VARIABLES);
