import { reverse, swap } from "../core/cells.js";
import { nestedRanking } from "./nested.js";
import type { Ranking } from "./ranking.js";

/** Brings the next element in front of the last `level` cells, which fall. `step` counts from 0. */
export function stepOrdSmith(cells: Int32Array, level: number, step: number): void {
  const last = cells.length - 1;
  const start = last - level;
  reverse(cells, start + 1, last);
  swap(cells, start, start + step + 1);
}

export const lexicographicRanking: Ranking = nestedRanking({
  heldCell: (n: number, level: number): number => n - 1 - level,
  // A run and the reversal after it leave the suffix rising, as it was: only the swap remains.
  advance(cells: Int32Array, level: number, step: number): void {
    const start = cells.length - 1 - level;
    swap(cells, start, start + step + 1);
  },
});
