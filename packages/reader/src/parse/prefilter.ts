import { compileQuery, type RecordQuery, requiredTexts } from "@spanlog/query";
import { pinoScale } from "./dialects/levels.ts";
import { RESPELLED_ID } from "./ids.ts";
import { headOf } from "./valid-lines.ts";

/** Printable ASCII that JSON does not escape. */
const WRITTEN_AS_IS = /^[ !#-[\]-~]+$/;
/** The reader numbers the keys that a line repeats. */
const NUMBERED_KEY = / \(\d+\)/;
const PART_OF_NUMBER = /^[\d.e+-]+$/;
const PART_OF_ID = /^[\da-f]+$/;
/** A number that may be printed with other digits than it was written with. */
const RESPELLED_NUMBER = /[:,[]-?(?:(?=\d+\.)[\d.]{17}|0\.0{6})/;

/** The texts that stand in a line just as they are asked for. */
const verbatim = (texts: string[]): string[] =>
  texts.filter((text) => WRITTEN_AS_IS.test(text) && !NUMBERED_KEY.test(text));

const mayBeRespelled = (text: string, line: string): boolean =>
  (PART_OF_NUMBER.test(text) && RESPELLED_NUMBER.test(line)) ||
  (PART_OF_ID.test(text) && RESPELLED_ID.test(line));

function holdsAll(line: string, texts: readonly string[]): boolean {
  for (const text of texts) if (!line.includes(text) && !mayBeRespelled(text, line)) return false;
  return true;
}

const timeOf = (json: string): number =>
  json.startsWith('"') ? Date.parse(json.slice(1, -1)) : Number(json);

/**
 * A test that is false only for a valid line that cannot match the query, and is several times quicker than
 * parsing it. Undefined if the query gives it nothing to go by.
 */
export function mayMatch(query: RecordQuery): ((line: string) => boolean) | undefined {
  const { level, since, until, has = [], where = [] } = query;
  const texts = requiredTexts(query);
  // In a valid line, every key that can hold the service has this word in it.
  if (has.includes("service")) texts.exact.push("service");
  const [exact, anyCase] = [verbatim(texts.exact), verbatim(texts.anyCase)];
  const byTime = Boolean(since || until);
  const ofLevel = where.filter((condition) => /^level[<>=]/.test(condition));
  if (!level && !byTime && exact.length + anyCase.length + ofLevel.length === 0) return undefined;
  const levelMatches = compileQuery({ level, where: ofLevel });
  const timeMatches = compileQuery({ since, until });
  const blank = { time: 0, level: 0, message: "", logger: "", attrs: {} };
  /** The patterns allow only a few spellings of a level. */
  const wantedLevels = new Map<string, boolean>();

  function isWanted(json: string): boolean {
    let wanted = wantedLevels.get(json);
    if (wanted === undefined) {
      wanted = levelMatches({ ...blank, level: pinoScale(JSON.parse(json)) ?? 0 });
      wantedLevels.set(json, wanted);
    }
    return wanted;
  }

  return (line) => {
    const head = headOf(line);
    if (head === undefined) return true;
    if (!isWanted(head.level) || (byTime && !timeMatches({ ...blank, time: timeOf(head.time) })))
      return false;
    return holdsAll(line, exact) && (anyCase.length === 0 || holdsAll(line.toLowerCase(), anyCase));
  };
}
