import {
  type Bindings,
  copyable,
  FollowingHandler,
  type Handler,
  isEnabled,
  Level,
  type LevelVar,
  type LogRecord,
  type OnError,
  offer,
  platform,
  ROOT_SCOPE,
  report,
  UNIT_OF_WORK,
  type Unit,
  unitOf,
} from "@spanlog/core";
import { type Bounds, DEFAULT_MAX_BYTES, detach, replay } from "@spanlog/memory";
import { findAt } from "@spanlog/query";
import { HeldLines, type WorkKey } from "./held-lines.ts";
import { type PackedRecord, RecordPacker, unpack } from "./packed-record.ts";
import { type Keeping, Story } from "./sample/keeping.ts";

/** Where a held line goes on from, once it is released. */
export interface Route {
  /** It lacks what was bound to the line's logger, since the line carries that. */
  readonly next: Handler;
  readonly onError: OnError | undefined;
  readonly onRelease?: () => void;
}

/** What a `debugOnErrorHandler` asks of its holder. */
export interface DebugRules extends Omit<Bounds, "maxRecords"> {
  /** The default is for traces only. */
  readonly maxRecords: number | undefined;
  readonly route: Route;
  readonly least: LevelVar;
  readonly trigger: Level;
  readonly by: string | undefined;
}

interface Held {
  readonly record: PackedRecord | LogRecord;
  readonly route: Route;
  readonly order: number;
  readonly bytes: number;
}

const PROCESS_KEY = 0;
/** What a packed record takes besides its characters, with its place in the ring. */
const PACKED_BYTES = 256;
const HELD_BYTES = 56;
const LINES_A_TRACE = 200;

const isId = (value: unknown): boolean => typeof value === "string" || typeof value === "number";

/** The first holder that every record given to this handler comes past, short of a branch or a swappable handler. */
export function holderBehind(handler: Handler & { readonly holder?: unknown }): Holder | undefined {
  if (handler instanceof FollowingHandler) return undefined;
  if (handler.holder instanceof Holder) return handler.holder;
  const [inner, ...others] = handler.innerHandlers?.() ?? [];
  return inner === undefined || others.length > 0 ? undefined : holderBehind(inner);
}

/**
 * Holds lines until their work turns out to matter. A sampler and a `debugOnErrorHandler` in one chain share one,
 * so that their lines come out together. Under `keep` a unit's lines go by its story, and all others by trace.
 */
export class Holder {
  debug: DebugRules | undefined;
  keeping: Keeping | undefined;
  hasSampler = false;
  /** The lines of open units that are held now, and those that a bound has forced out. */
  readonly unitLines: { held: number; evicted: number } = { held: 0, evicted: 0 };
  #lines: HeldLines<Held> | undefined;
  #packer: RecordPacker | undefined;
  #order = 0;
  #crashes = 0;
  #cancelExitTask: (() => void) | undefined;
  /** Where a unit keeps its story. An entry in a `WeakMap` for each request is slow to collect. */
  readonly #storySlot = Symbol("story");
  /** Numbers stand for requests, so that a held line does not keep its request alive. */
  readonly #requestKeys = new WeakMap<object, number>();
  #lastRequestKey = PROCESS_KEY;

  /** Whether anything would release a line. */
  get isActive(): boolean {
    return this.debug !== undefined || this.keeping !== undefined;
  }

  isTrigger(level: Level): boolean {
    return this.debug !== undefined && level >= this.debug.trigger;
  }

  /**
   * Writes what must come before this record, and returns the story of its unit under `keep`.
   * Both handlers may show it the same record.
   */
  see(record: LogRecord, bindings: Bindings): Story | undefined {
    const { keeping } = this;
    const { level } = record;
    const unit = keeping && unitOf(record.scope);
    const story = unit && this.#storyOf(unit);
    if (keeping !== undefined && level >= Level.fatal) this.keepOpenUnits();
    const isTrigger = this.isTrigger(level);
    let chosen: Story | undefined;
    if (unit !== undefined && story?.isOpen) {
      if (isTrigger || keeping?.wantsLevel(level)) {
        // It is a line of the units around this one too.
        for (chosen = story; chosen.heir !== undefined; ) chosen = chosen.heir;
      } else if (unit.isClosing && !story.isJudged) {
        story.isJudged = true;
        if (!story.isKept && (keeping?.wantsOutcome(unit) || keeping?.wantsClosingLine(record, bindings)))
          chosen = story;
      }
    }
    if (chosen !== undefined || isTrigger) {
      const ofTrace = isTrigger ? (this.#lines?.release(this.#keyOf(record, bindings)) ?? []) : [];
      this.#write(chosen === undefined ? ofTrace : ofTrace.concat(this.#choose(chosen)));
    }
    return story;
  }

  /** Holds a line, unless nothing could release it. `story` is what `see` gave. */
  hold(record: LogRecord, bindings: Bindings, route: Route, story: Story | undefined): void {
    if (story?.isOpen) {
      if (story.isJudged && story.heir === undefined) return;
      this.#holdFor(story, this.#copy(record, bindings, route));
    } else if (this.debug !== undefined) {
      const key = this.#keyOf(record, bindings);
      const held = this.#copy(record, bindings, route);
      this.#store().hold(key, held, held.bytes, this.debug.maxRecords ?? LINES_A_TRACE);
    }
  }

  /** At a crash or an exit, any open unit may be the cause, and none will have an outcome. */
  keepOpenUnits(): void {
    this.#crashes++;
    this.#write(this.#take(() => true));
    this.#cancelExitTask?.();
    this.#cancelExitTask = undefined;
  }

  close(): void {
    this.keepOpenUnits();
    this.#lines = undefined;
  }

  #storyOf(unit: Unit): Story {
    const slots = unit as Unit & Record<symbol, Story | undefined>;
    let story = slots[this.#storySlot];
    if (story === undefined) {
      const made = new Story(unit.outer && this.#storyOf(unit.outer), this.#crashes);
      slots[this.#storySlot] = made;
      if (unit.hasEnded) this.#end(made, unit);
      else unit.onEnd(() => this.#end(made, unit));
      story = made;
    }
    if (story.isOpen && story.crashes !== this.#crashes) story.isChosen = true;
    return story;
  }

  #end(story: Story, unit: Unit): void {
    // The closing line may have been skipped, or disabled.
    if (story.isKept || this.keeping?.wantsOutcome(unit)) this.#write(this.#choose(story));
    const lines = this.#takeOwn(story);
    const { heir } = story;
    story.isOpen = false;
    story.outer = undefined;
    if (heir !== undefined) for (const held of lines) this.#holdFor(heir, held);
  }

  /** Marks a story as kept, and takes its lines and those of the open units inside it. */
  #choose(story: Story): Held[] {
    if (story.isChosen) return [];
    story.isChosen = true;
    return story.hasInner ? this.#take((each) => each.isWithin(story)) : this.#takeOwn(story);
  }

  #take(isWanted: (story: Story) => boolean): Held[] {
    const keys = this.#lines?.keys() ?? [];
    return keys.flatMap((key) => (key instanceof Story && isWanted(key) ? this.#takeOwn(key) : []));
  }

  #takeOwn(story: Story): Held[] {
    const lines = this.#lines?.release(story) ?? [];
    this.unitLines.held -= lines.length;
    return lines;
  }

  #holdFor(story: Story, held: Held): void {
    this.unitLines.held++;
    this.#store().hold(story, held, held.bytes, this.debug?.maxRecords ?? Infinity);
    if (platform.isExiting()) this.keepOpenUnits();
    else this.#cancelExitTask ??= platform.atExit(() => this.keepOpenUnits());
  }

  #store(): HeldLines<Held> {
    this.#lines ??= new HeldLines(
      this.debug?.maxBytes ?? DEFAULT_MAX_BYTES,
      this.debug?.maxAgeMs ?? Infinity,
      (key) => {
        if (!(key instanceof Story)) return;
        this.unitLines.held--;
        this.unitLines.evicted++;
      },
    );
    return this.#lines;
  }

  #copy(record: LogRecord, bindings: Bindings, route: Route): Held {
    const order = this.#order++;
    this.#packer ??= new RecordPacker();
    const packed = this.#packer.pack(record, bindings);
    if (packed !== undefined)
      return { record: packed, route, order, bytes: HELD_BYTES + PACKED_BYTES + packed.text.length * 2 };
    // Scoped attributes stay apart, since they belong outside any group that the next handler has open.
    const attrs = bindings.merge(copyable(record).withSnapshot(record.snapshot, ROOT_SCOPE));
    const copy = detach(record, attrs, record.call.resolve(record.scope.attrs));
    return { record: copy.record, route, order, bytes: HELD_BYTES + copy.bytes };
  }

  #write(lines: Held[]): void {
    for (const { record: held, route } of lines.sort((a, b) => a.order - b.order)) {
      const record = "text" in held ? unpack(held) : held;
      route.onRelease?.();
      try {
        // Only debug lines go past the levels. What a sampler held goes where it would have gone.
        if (this.#isDebugLine(record, route)) replay([record], route.next, route.onError);
        else offer(route.next, record);
      } catch (thrown) {
        report(route.onError, "a handler failed on a held record", thrown);
      }
    }
  }

  /** A sampler in front of the `debugOnErrorHandler` holds debug lines too. */
  #isDebugLine(record: LogRecord, route: Route): boolean {
    const own = this.debug?.route;
    return own !== undefined && (route === own || !isEnabled(own.next, record.level, record.logger, record));
  }

  #keyOf(record: LogRecord, bindings: Bindings): WorkKey {
    const by = this.debug?.by;
    const id = by === undefined ? undefined : findAt(bindings.merge(record).values, by, isId);
    if (id !== undefined) return `=${id}`;
    if (record.span !== undefined) return record.span.traceId;
    const request = record.scope[UNIT_OF_WORK] as object | undefined;
    if (request === undefined) return PROCESS_KEY;
    if (!this.#requestKeys.has(request)) this.#requestKeys.set(request, ++this.#lastRequestKey);
    return this.#requestKeys.get(request) as number;
  }
}
