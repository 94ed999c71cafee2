import { Level, type Source, type SpanIds, type Value, zoneOffset } from "@spanlog/core";
import { KeyPath } from "./dialects/key-path.ts";
import { byName, type LevelScale, pinoScale } from "./dialects/levels.ts";
import { type Layer, Remainder } from "./layer.ts";
import type { Notices, Role } from "./notices.ts";
import { OnePassReader } from "./one-pass.ts";
import { takeLogger, takeService, takeSource, takeSpan } from "./origin.ts";
import type { ParsedRecord } from "./parsed.ts";
import { TimeReader } from "./time.ts";

export interface RecordOptions {
  /** The zone of times that have no offset. Without it they are taken as local, with a notice. */
  readonly zone?: string | undefined;
  /** Keys or dotted paths that go before those of any dialect. */
  readonly timeKey?: string | undefined;
  readonly levelKey?: string | undefined;
  readonly messageKey?: string | undefined;
}

/** Where a built-in field stands. */
interface Place {
  readonly layer: Remainder;
  readonly path: KeyPath;
  readonly value: Value;
  /** Whether the user named the key. */
  readonly isNamed: boolean;
}

const MAX_CACHED_LEVELS = 100;

/** Makes a record of a line and its envelopes, innermost first. Each field comes from the first that has it. */
export class RecordBuilder {
  readonly #notices: Notices;
  readonly #times: TimeReader;
  readonly #named: Record<Role, KeyPath | undefined>;
  readonly #onePass: OnePassReader | undefined;
  readonly #levelsByName = new Map<Value, Level>();

  constructor({ zone, timeKey, levelKey, messageKey }: RecordOptions, notices: Notices) {
    const offsetAt = zoneOffset(zone ?? "local", 'option "zone"');
    const pathOf = (key: string | undefined): KeyPath | undefined => (key ? new KeyPath(key) : undefined);
    this.#notices = notices;
    this.#named = { time: pathOf(timeKey), level: pathOf(levelKey), message: pathOf(messageKey) };
    this.#times = new TimeReader((wallClock) => {
      if (zone === undefined) notices.noOffset();
      // The offset is that of the real time, which a first guess comes close enough to.
      return wallClock - offsetAt(wallClock - offsetAt(wallClock) * 60_000) * 60_000;
    });
    if (!(timeKey || levelKey || messageKey))
      this.#onePass = new OnePassReader(this.#times, (scale, value) => this.#levelOn(scale, value));
  }

  /** The record of an ordinary line with no envelope, more quickly than by `build`. Else undefined. */
  buildQuickly({ fields, dialect }: Layer): ParsedRecord | undefined {
    return this.#onePass?.read(fields, dialect);
  }

  /** Whether a layer has a field, under its dialect's names or the user's. */
  has({ fields, dialect }: Layer, role: Role): boolean {
    if (this.#named[role]?.valueIn(fields) !== undefined) return true;
    for (const path of dialect[role]) if (path.valueIn(fields) !== undefined) return true;
    return false;
  }

  /** Without a time, the record is `undated` and has 0. */
  build(given: readonly Layer[], isPlainText: boolean): ParsedRecord {
    const layers = given.map((layer) => new Remainder(layer));
    const time = this.#takeTime(layers);
    const level = this.#takeLevel(layers, isPlainText);
    const message = this.#takeMessage(layers);
    let logger: string | undefined;
    let service: string | undefined;
    let span: SpanIds | undefined;
    let source: Source | undefined;
    for (const layer of layers) {
      logger ??= takeLogger(layer);
      service = takeService(layer, service);
      span ??= takeSpan(layer);
      source ??= takeSource(layer);
    }
    const attrs: Record<string, Value> = {};
    for (const layer of layers) layer.addTo(attrs, layer === layers[0]);
    const record = { time: time ?? 0, level, message, logger: logger ?? "", service, span, source, attrs };
    return time === undefined ? { ...record, undated: true } : record;
  }

  #findNamed(layers: readonly Remainder[], role: Role): Place | undefined {
    const path = this.#named[role];
    if (path === undefined) return undefined;
    for (const layer of layers) {
      const value = path.valueIn(layer.fields);
      if (value !== undefined) return { layer, path, value, isNamed: true };
    }
    this.#notices.missingKey(role, path.key);
    return undefined;
  }

  #takeTime(layers: readonly Remainder[]): number | undefined {
    const named = this.#findNamed(layers, "time");
    let time = named && this.#readTime(named);
    let isMissing = named === undefined;
    for (const layer of layers) {
      // The user has named another key for the time, so the usual one does not hold it.
      if (layer === named?.layer) continue;
      const place = placeIn(layer, layer.dialect.time);
      if (place === undefined) continue;
      isMissing = false;
      if (time === undefined) time = this.#readTime(place);
      // An envelope's time only says when the line was caught.
      else if (layer !== layers[0]) layer.take(place.path);
    }
    if (isMissing) this.#notices.missing("time");
    return time;
  }

  #readTime({ layer, path, value }: Place): number | undefined {
    const time = this.#times.read(value);
    if (typeof time !== "number") return void this.#notices.badTime(value, time.fault);
    layer.take(path);
    return time;
  }

  #takeLevel(layers: readonly Remainder[], isPlainText: boolean): Level {
    const named = this.#findNamed(layers, "level");
    let level = named && this.#readLevel(named);
    let isMissing = named === undefined;
    for (const layer of layers) {
      if (layer === named?.layer) continue;
      const { dialect } = layer;
      const place = placeIn(layer, dialect.level);
      isMissing &&= place === undefined;
      if (place === undefined) level ??= dialect.impliedLevel;
      else if (level === undefined) level = this.#readLevel(place);
      else if (layer !== layers[0] && dialect.levels(place.value) === level) layer.take(place.path);
    }
    if (level === undefined && isMissing) {
      if (isPlainText) this.#notices.plainText();
      else this.#notices.missing("level");
    }
    return level ?? Level.info;
  }

  #readLevel({ layer, path, value, isNamed }: Place): Level | undefined {
    const { levels, exactLevel } = layer.dialect;
    // Under a key that the user named, a number is pino's unless the dialect has its own.
    const level = this.#levelOn(isNamed && levels === byName ? pinoScale : levels, value);
    if (level === undefined) this.#notices.badLevel(value);
    else layer.take(path);
    if (exactLevel === undefined || isNamed) return level;
    // If the custom name is unknown here, the vendor's level is used.
    const exact = byName(layer.fields[exactLevel] ?? null);
    if (exact !== undefined) layer.takeKey(exactLevel);
    return exact ?? level;
  }

  #levelOn(scale: LevelScale, value: Value): Level | undefined {
    if (scale !== byName) return scale(value);
    const known = this.#levelsByName.get(value);
    if (known !== undefined) return known;
    const level = byName(value);
    if (level !== undefined && this.#levelsByName.size < MAX_CACHED_LEVELS)
      this.#levelsByName.set(value, level);
    return level;
  }

  #takeMessage(layers: readonly Remainder[]): string {
    let place = this.#findNamed(layers, "message");
    for (const layer of layers) place ??= placeIn(layer, layer.dialect.message);
    if (place === undefined) {
      this.#notices.missing("message");
      return "";
    }
    const { layer, path, value } = place;
    const text = typeof value === "string" ? value : JSON.stringify(value);
    const message = layer.dialect.render?.(text, path.key, layer.fields) ?? text;
    // A template that was filled in stays an attribute.
    if (message === text) layer.take(path);
    return message;
  }
}

/** The first of these that a layer has. */
function placeIn(layer: Remainder, paths: readonly KeyPath[]): Place | undefined {
  for (const path of paths) {
    const value = path.valueIn(layer.fields);
    if (value !== undefined) return { layer, path, value, isNamed: false };
  }
  return undefined;
}
