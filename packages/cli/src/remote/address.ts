import { existsSync } from "node:fs";
import { percentDecode } from "@spanlog/core";
import { type Command, InvalidArgumentError } from "commander";
import { someText } from "../flag-values.ts";
import { notice } from "../terminal/streams.ts";

export const DEFAULT_TIMEOUT_SECONDS = 15;
const MAX_TIMEOUT_SECONDS = 86_400;
const HAS_SCHEME = /^[a-z][a-z\d+.-]+:\/\//i;
const HOST_AND_PORT = /^(?:[^/]*@)?(?:[\w.-]+|\[[\da-f:]+\]):\d{2,5}(?:\/|$)/i;

/** The options that say how a running viewer is asked. */
export interface RemoteFlags {
  token?: string;
  timeout?: number;
}

export interface Address {
  /** With no credentials and no slash at its end, so it can be shown. */
  readonly url: string;
  readonly authorization: string | undefined;
  /** The token in each form that a server could repeat. */
  readonly secrets: readonly string[];
}

export function seconds(text: string): number {
  if (Number(text) > 0 && Number(text) <= MAX_TIMEOUT_SECONDS) return Number(text);
  throw new InvalidArgumentError(`Expected seconds, above 0 and up to ${MAX_TIMEOUT_SECONDS}.`);
}

export function addToken(command: Command): Command {
  return command.option("--token <token>", "a viewer's token; else SPANLOG_TOKEN", someText);
}

export function addRemote(command: Command): Command {
  const description = `how long to wait for a viewer's answer (default: ${DEFAULT_TIMEOUT_SECONDS})`;
  return addToken(command).option("--timeout <seconds>", description, seconds);
}

/** Whether an argument is meant as a URL, even a wrong one. One that could be both is a path. */
export function isAddress(text: string): boolean {
  return (HAS_SCHEME.test(text) || HOST_AND_PORT.test(text)) && !existsSync(text);
}

function credentialsOf({ username, password }: URL, token: string): Omit<Address, "url"> {
  const [user = "", given = ""] = [username, password].map(percentDecode);
  const secret = given || user || token;
  if (secret === "") return { authorization: undefined, secrets: [] };
  const basic = Buffer.from(`${given && user}:${secret}`).toString("base64");
  // A header carries only ASCII as it is.
  const authorization = given === "" && /^[ -~]+$/.test(secret) ? `Bearer ${secret}` : `Basic ${basic}`;
  return { authorization, secrets: [basic, secret, encodeURIComponent(secret)] };
}

/** Credentials in the URL go before the flag and the variable. No error quotes the text, which may hold them. */
export function addressOf(text: string, { token = process.env.SPANLOG_TOKEN ?? "" }: RemoteFlags): Address {
  if (!/^https?:\/\//i.test(text))
    throw new Error("a viewer's URL starts with http:// or https://, such as http://127.0.0.1:4318");
  const url = URL.canParse(text) ? new URL(text) : undefined;
  // A slash in a password ends the host early, and leaves the rest of the password in the path.
  if (url === undefined || /^https?:\/\/[^/?#@]*:\d*[/?#].*@/i.test(text))
    throw new Error("the viewer's URL is not valid; if it holds a token, percent-encode that or use --token");
  const shown = url.origin + url.pathname.replace(/\/+$/, "");
  if (url.search || url.hash) notice(`${shown}: what follows the path is ignored; give filters as options`);
  return { url: shown, ...credentialsOf(url, token.trim()) };
}
