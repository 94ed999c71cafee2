import { isSecretName, KeyCache } from "@spanlog/core";

/** The rule, or the name in a path, that stands for every key whose words name a secret. */
export const CREDENTIALS = "<credentials>";

/** What is left to match of a rule: one step, then the rest. */
interface Step {
  readonly id: number;
  readonly name: Pick<RegExp, "test">;
  /** `**`, which takes any number of names. */
  readonly repeats: boolean;
  readonly next: Step | undefined;
}

/** The names in a path such as `a.b`, `a[*].b` or `a["b-c"]`, or undefined if it is not a path. */
export function namesInPath(path: string): string[] | undefined {
  const dotted = path.replace(/\[(["']?)([^[\]]+?)\1\]/g, (_, _quote, name, at) => (at ? `.${name}` : name));
  const names = dotted.split(".");
  return names.includes("") ? undefined : names;
}

function namePattern(name: string): Step["name"] {
  if (name === CREDENTIALS) return { test: isSecretName };
  const literals = name.split(/\*+/).map((part) => part.replace(/[\\^$.+?()[\]{}|]/g, "\\$&"));
  return new RegExp(`^${literals.join(".*")}$`, "isu");
}

/** The rules, and every place met so far. Places are told apart by the rules that are part matched there. */
class Paths {
  readonly starts: Step[] = [];
  readonly namesAnIndex: boolean;
  readonly #places = new Map<string, Place>();

  constructor(paths: readonly string[]) {
    let id = 0;
    for (const path of paths) {
      let next: Step | undefined;
      for (const name of (namesInPath(path) ?? []).toReversed()) {
        next = { id: id++, name: namePattern(name), repeats: name === "**", next };
      }
      if (next !== undefined) this.starts.push(next);
    }
    this.namesAnIndex = paths.some((path) => /\d/.test(path));
  }

  /** Every rule may start at every place, which is what makes it match at any depth. */
  placeOf(pending: readonly Step[]): Place {
    const steps = new Set([...this.starts, ...pending]);
    for (const step of steps) if (step.repeats && step.next !== undefined) steps.add(step.next);
    const signature = Array.from(steps, ({ id }) => id)
      .sort()
      .join();
    const place = this.#places.get(signature) ?? new Place(this, [...steps]);
    this.#places.set(signature, place);
    return place;
  }
}

/**
 * A position among nested attributes, as the rules see it. It remembers where each key leads,
 * so that a key costs one look-up however many rules there are. `null` is a position that is secret.
 */
export class Place {
  readonly #paths: Paths;
  readonly #steps: readonly Step[];
  readonly #known = new KeyCache<Place | null>(1024, 128);

  constructor(paths: Paths, steps: readonly Step[]) {
    this.#paths = paths;
    this.#steps = steps;
  }

  /** The top level of a record, under these rules. */
  static root(paths: readonly string[]): Place {
    return new Paths(paths).placeOf([]);
  }

  /** Where a key leads. A dotted key counts as that many nested ones. */
  under(key: string): Place | null {
    const known = this.#known.recall(key);
    if (known !== undefined) return known;
    let place: Place | null = this;
    for (const name of key.split(".")) if (place !== null) place = place.#advance(name, []);
    return this.#known.remember(key, place);
  }

  /** Where an array's item is. A path may name its index or pass over it. */
  item(index: number): Place | null {
    const key = this.#paths.namesAnIndex ? index : 0;
    const known = this.#known.recall(key);
    return known !== undefined
      ? known
      : this.#known.remember(key, this.#advance(String(key), [...this.#steps]));
  }

  #advance(name: string, pending: Step[]): Place | null {
    for (const step of this.#steps) {
      if (!step.name.test(name)) continue;
      if (step.next === undefined) return null;
      pending.push(step.repeats ? step : step.next);
    }
    return this.#paths.placeOf(pending);
  }
}
