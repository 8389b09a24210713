import { pull, swap } from "../core/cells.js";
import { nestedRanking } from "./nested.js";
import type { Ranking } from "./ranking.js";

/** Last-Perm (Baruchel, §4): what a whole call does to the suffix that it permutes. */
function jumpToLast(suffix: Int32Array): void {
  const length = suffix.length;
  if (length === 1) return;
  if (length === 2 || length % 2 === 1) {
    swap(suffix, 0, 1);
    return;
  }
  const [e0, e1, e2, e3, e4, ...rest] = suffix;
  suffix.set(length === 4 ? [e1, e2, e3, e0] : [e1, e4, e3, ...rest, e2, e0]);
}

/** Brings the next element in front of the last `level` cells. `step` counts from 0. */
export function stepBaruchel(cells: Int32Array, level: number, step: number): void {
  const last = cells.length - 1;
  const start = last - level;
  const takesLast = (level & 1) === 1 && step > 0 && step < level - 1;
  pull(cells, start, takesLast ? last : start + 1);
}

export const baruchelRanking: Ranking = nestedRanking({
  heldCell: (n: number, level: number): number => n - 1 - level,
  advance(cells: Int32Array, level: number, step: number): void {
    jumpToLast(cells.subarray(cells.length - level));
    stepBaruchel(cells, level, step);
  },
});
