/** The samples of one contender. */
export class Samples<Key extends string> {
  readonly taken: Record<Key, number>[] = [];

  sorted(key: Key): number[] {
    return this.taken.map((sample) => sample[key]).sort((a, b) => a - b);
  }

  median(key: Key): number {
    const { length } = this.taken;
    const middle = this.sorted(key).slice((length - 1) >> 1, (length >> 1) + 1);
    return middle.reduce((sum, value) => sum + value) / middle.length;
  }
}

/** Gathers samples from rounds, each of which gives one for every contender, in their order. */
async function inRounds<Key extends string>(
  contenders: string[],
  rounds: number,
  takeRound: () => Promise<Record<Key, number>[]>,
): Promise<(contender: string) => Samples<Key>> {
  const all = contenders.map(() => new Samples<Key>());
  for (let round = 0; round < rounds; round++) {
    for (const [index, sample] of (await takeRound()).entries()) all[index]?.taken.push(sample);
  }
  return (contender) => {
    const samples = all[contenders.indexOf(contender)];
    if (!samples) throw new Error(`"${contender}" was not measured`);
    return samples;
  };
}

/** Taking turns spreads a machine's slow moments over all the contenders. */
export function takeTurns<Key extends string>(
  contenders: string[],
  rounds: number,
  take: (contender: string) => Record<Key, number> | Promise<Record<Key, number>>,
): Promise<(contender: string) => Samples<Key>> {
  return inRounds(contenders, rounds, async () => {
    const samples: Record<Key, number>[] = [];
    for (const contender of contenders) samples.push(await take(contender));
    return samples;
  });
}
