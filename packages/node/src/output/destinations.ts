import type { Channel, Destination, Destinations, Sink } from "@spanlog/core";
import {
  LineBatcher,
  Losses,
  messageOf,
  processState,
  STANDARD_ERROR,
  STANDARD_OUTPUT,
  writerChannel,
} from "@spanlog/core";
import { fs } from "../builtin.ts";
import { DescriptorSink } from "./descriptor-sink.ts";
import { FileStreamSink, isFileStream } from "./file-stream-sink.ts";
import { StandardStreamSink, standardStream } from "./standard-stream-sink.ts";

function isTerminalDescriptor(fd: number): boolean {
  try {
    if (!fs.fstatSync(fd).isCharacterDevice()) return false;
  } catch (cause) {
    throw new TypeError(`destination ${fd} is not an open file descriptor: ${messageOf(cause)}`, { cause });
  }
  // node:tty brings node:net with it, so it is loaded only when the answer may be yes.
  const tty = process.getBuiltinModule?.("node:tty");
  return tty ? tty.isatty(fd) : (fd === 1 && !!process.stdout.isTTY) || (fd === 2 && !!process.stderr.isTTY);
}

/** The descriptor, if the destination is stdout or stderr as a stream. */
function standardDescriptorOf(destination: Destination): 1 | 2 | undefined {
  const { fd } = destination as { fd?: unknown };
  if (destination === STANDARD_OUTPUT || (fd === 1 && destination === standardStream(1))) return 1;
  return destination === STANDARD_ERROR || (fd === 2 && destination === standardStream(2)) ? 2 : undefined;
}

function descriptorChannel(fd: number): Channel {
  const losses = new Losses(["stdin", "stdout", "stderr"][fd] ?? `descriptor ${fd}`);
  const descriptor = new DescriptorSink(fd, losses);
  if (fd !== 1 && fd !== 2) {
    const batcher = new LineBatcher(descriptor, losses);
    return { gatherer: batcher, current: batcher };
  }
  const needsStream = process.platform === "win32" && (isTerminal(standardStream(fd)) || isTerminal(fd));
  const viaStream = (followsReplacedWrite: boolean): Sink =>
    new StandardStreamSink(fd, descriptor, losses, { followsReplacedWrite, needsStream });
  const following = new LineBatcher(viaStream(true), losses);
  const batcher = new LineBatcher(needsStream ? viaStream(false) : descriptor, losses);
  return { gatherer: batcher, following, current: following };
}

const byDescriptor: Map<number, Channel> = processState(
  "descriptorChannels",
  () => new Map<number, Channel>(),
);

function channelOf(destination: Destination): Channel {
  if (typeof destination !== "number") {
    return writerChannel(
      destination,
      isFileStream(destination) ? (losses) => new FileStreamSink(destination, losses) : undefined,
    );
  }
  if (!byDescriptor.has(destination)) byDescriptor.set(destination, descriptorChannel(destination));
  return byDescriptor.get(destination) as Channel;
}

function isTerminal(destination: Destination): boolean {
  if (typeof destination === "number") return isTerminalDescriptor(destination);
  if (destination === STANDARD_OUTPUT) return isTerminalDescriptor(1);
  if (destination === STANDARD_ERROR) return isTerminalDescriptor(2);
  return (destination as { isTTY?: unknown }).isTTY === true;
}

/** Descriptors, Node's streams, and anything else with `write`. */
export const NODE_DESTINATIONS: Destinations = {
  standardStream,
  open(destination) {
    const standard = standardDescriptorOf(destination);
    const channel = channelOf(standard ?? destination);
    return { channel, batcher: (standard && channel.following) ?? channel.gatherer };
  },
  isTerminal,
};
