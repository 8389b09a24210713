import { swap } from "../core/cells.js";
import { nestedRanking } from "./nested.js";
import type { Ranking } from "./ranking.js";

/** What a whole run of Heap's algorithm does to the prefix that it permutes. */
function jumpToLast(prefix: Int32Array): void {
  const length = prefix.length;
  if (length === 2 || length % 2 === 1) {
    swap(prefix, 0, length - 1);
    return;
  }
  const [x, y, z] = prefix.subarray(length - 3);
  prefix.set([x, y, ...prefix.subarray(1, length - 3), z, prefix[0]]);
}

/** Brings the next element behind the first `level` cells. `step` counts from 0. */
export function stepHeap(cells: Int32Array, level: number, step: number): void {
  swap(cells, level, (level & 1) === 0 ? 0 : step);
}

export const heapRanking: Ranking = nestedRanking({
  heldCell: (_n: number, level: number): number => level,
  advance(cells: Int32Array, level: number, step: number): void {
    jumpToLast(cells.subarray(0, level));
    stepHeap(cells, level, step);
  },
});
