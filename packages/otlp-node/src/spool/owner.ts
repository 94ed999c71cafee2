import type { Owner } from "@spanlog/node";
import { newOwnerTag, ownerInTag } from "@spanlog/node";
import type { SpoolFormat } from "./format.ts";

/** A directory name that marks this process as the owner, and that no other thread or spool will pick. */
export const newClaimName = ({ prefix }: SpoolFormat): string => prefix + newOwnerTag();

/** The owner that a directory name records, or undefined for a foreign name or another format's. */
export function ownerOf({ prefix }: SpoolFormat, name: string): Owner | undefined {
  return name.startsWith(prefix) ? ownerInTag(name.slice(prefix.length)) : undefined;
}
