import { pull, setIdentity } from "../core/cells.js";
import type { Ranking } from "./ranking.js";

/**
 * Sets, for each value, how many smaller values stand to its right, and whether that number is
 * rising (1) or falling (−1). It rises when the smaller values' own rank is even.
 */
export function setSweeps(rank: bigint, inversions: Int32Array, directions: Int32Array): void {
  let rest = rank;
  for (let value = inversions.length - 1; value >= 0; value--) {
    const radix = BigInt(value + 1);
    const progress = Number(rest % radix);
    rest /= radix;
    directions[value] = rest % 2n === 0n ? 1 : -1;
    inversions[value] = directions[value] === 1 ? progress : value - progress;
  }
}

export const plainChangesRanking: Ranking = {
  rank(permutation: ArrayLike<number>): bigint {
    const elements = Array.from(permutation);
    let rank = 0n;
    for (let value = 1; value < elements.length; value++) {
      const behind = elements.slice(elements.indexOf(value));
      const inversions = behind.filter((other) => other < value).length;
      rank = rank * BigInt(value + 1) + BigInt(rank % 2n === 0n ? inversions : value - inversions);
    }
    return rank;
  },
  unrank(rank: bigint, cells: Int32Array): void {
    const inversions = new Int32Array(cells.length);
    setSweeps(rank, inversions, new Int32Array(cells.length));
    setIdentity(cells);
    for (let value = 1; value < cells.length; value++)
      pull(cells, value - inversions[value], value);
  },
};
