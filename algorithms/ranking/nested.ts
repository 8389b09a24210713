import { setIdentity } from "../core/cells.js";
import { type Ranking, setFactorialDigits } from "./ranking.js";

/** An order that holds each element in one cell while it runs through all orders of the rest. */
export interface NestedOrder {
  /** The cell that stays put while `level` others are permuted. */
  heldCell(n: number, level: number): number;
  /** Jumps over a whole run through `level` cells, then takes that level's 0-based `step`. */
  advance(cells: Int32Array, level: number, step: number): void;
}

/** Baruchel's Quick-Perm (§7) and Quick-Index (§8), which suit any nested order. */
export function nestedRanking(order: NestedOrder): Ranking {
  return {
    rank(permutation: ArrayLike<number>): bigint {
      const n = permutation.length;
      const cells = new Int32Array(n);
      setIdentity(cells);
      let rank = 0n;
      for (let level = n - 1; level > 0; level--) {
        const held = order.heldCell(n, level);
        let step = 0;
        while (cells[held] !== permutation[held]) order.advance(cells, level, step++);
        rank = rank * BigInt(level + 1) + BigInt(step);
      }
      return rank;
    },
    unrank(rank: bigint, cells: Int32Array): void {
      const digits = new Int32Array(cells.length);
      setFactorialDigits(rank, digits);
      setIdentity(cells);
      for (let level = cells.length - 1; level > 0; level--) {
        for (let step = 0; step < digits[level]; step++) order.advance(cells, level, step);
      }
    },
  };
}
