import { Level, levelOfForeignName } from "@spanlog/core";
import { fromPinoNumber } from "../pino/levels.ts";
import type { Pino } from "./internals.ts";

const tables = new WeakMap<Pino["levels"], Map<number, Level>>();

/** A level goes by its name. One with a name of its own goes by its number, between its neighbours that have known ones. */
function tableOf({ values }: Pino["levels"]): Map<number, Level> {
  const all = Object.entries(values).map(([name, number]) => ({ number, level: levelOfForeignName(name) }));
  const known = all.filter((each): each is { number: number; level: Level } => each.level !== undefined);
  known.sort((a, b) => a.number - b.number);
  const between = (number: number): Level => {
    const below = known.findLast((each) => each.number <= number);
    const above = known.find((each) => each.number > number);
    if (below === undefined || above === undefined)
      return (below ?? above)?.level ?? Math.min(Math.max(fromPinoNumber(number), Level.trace), Level.fatal);
    const share = (number - below.number) / (above.number - below.number);
    return Math.floor(below.level + share * (above.level - below.level));
  };
  return new Map(all.map(({ number, level }) => [number, level ?? between(number)]));
}

export function levelOfPino(levels: Pino["levels"], number: number): Level {
  let table = tables.get(levels);
  if (table === undefined) {
    table = tableOf(levels);
    tables.set(levels, table);
  }
  return table.get(number) ?? fromPinoNumber(number);
}
