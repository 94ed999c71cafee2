// Secrets whose name is a neighbouring value, and not their key.
import { isSecretArgument, isSecretName, type Value, type Values } from "@spanlog/core";

const NAME = /^[\w.-]{1,128}$/;

const namesSecret = (name: Value | undefined): boolean =>
  typeof name === "string" && NAME.test(name) && isSecretName(name);

/** Whether a group is a secret's name and its value, `{ name, value }` or `{ key, value }`. */
export function isSecretPair({ name, key }: Values): boolean {
  return namesSecret(name) || namesSecret(key);
}

/** Whether the item before this one names it as a secret: an option, or a name in a list of names and values. */
export function followsSecretName(list: readonly Value[], index: number): boolean {
  const before = list[index - 1];
  const item = list[index];
  if (typeof before !== "string" || (typeof item !== "string" && typeof item !== "number")) return false;
  if (before.startsWith("-")) return isSecretArgument(before, String(item));
  return index % 2 === 1 && list.length % 2 === 0 && namesSecret(before);
}
