// Stands in for a Docker engine: an image is a folder here, and a container is a process.
import { cpSync } from "node:fs";
import { dirname, join } from "node:path";
import { cachedPackage, shell } from "../../scripts/package/project.ts";
import { root } from "../../test/child.ts";
import { go } from "../go.ts";

/** The services that compose builds, by name, each with its `image`, `command` and `environment`. */
export const builtServices = async () =>
  JSON.parse(await go("interop/compose", ["run", "./plan", join(root, "docker-compose.yml")]));

/**
 * Follows an image's Dockerfile, with `folder` as its working folder. Throws at an instruction that it cannot follow.
 * Gives the path of the image's Node, its default command, and what its RUN steps printed.
 */
export async function replayDockerfile({ context, files, instructions }, folder) {
  const image = { node: undefined, command: undefined, printed: "" };
  let workdirs = 0;
  for (const { name, flags, args } of instructions) {
    const line = [name, ...flags, ...args].join(" ");
    const nodeVersion = /^FROM node:([\d.]+)-slim$/.exec(line)?.[1];
    if (nodeVersion !== undefined) {
      image.node = await cachedPackage(`node@${nodeVersion}`, "node/bin/node");
    } else if (line === "COPY . .") {
      for (const file of files) cpSync(join(context, file), join(folder, file));
    } else if (name === "RUN" && flags.length === 0 && args.length === 1) {
      const { stdout, stderr } = await shell(folder, image.node)("/bin/sh", ["-c", args[0]]);
      image.printed += stdout + stderr;
    } else if (name === "CMD") {
      image.command = args;
    } else if (name !== "USER" && !(name === "WORKDIR" && ++workdirs === 1)) {
      throw new Error(`cannot replay ${line}`);
    }
  }
  return image;
}

/**
 * A service's environment, with the `addresses` of the stack's network, such as `inventory:8080`, moved to loopback.
 * Throws at any other address, so that nothing leaves this machine.
 */
export function onLoopback(name, environment, addresses, node) {
  function local(address) {
    if (addresses[address] === undefined) throw new Error(`${name} names ${address}, which no service has`);
    return addresses[address];
  }
  const moved = { PATH: dirname(node) };
  for (const [key, value] of Object.entries(environment))
    moved[key] = value.replace(/(?<=:\/\/)[^/]+/g, local);
  if ("PORT" in environment) [moved.HOST, moved.PORT] = local(`${name}:${environment.PORT}`).split(":");
  return moved;
}
