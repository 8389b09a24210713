import type { Enumerate, Visit } from "../core/algorithm.js";
import { allocateCells, setAll, setIdentity } from "../core/cells.js";
import { setFactorialDigits } from "../ranking/ranking.js";
import { BLOCK_CELLS, BLOCK_SIZE, type BlockWalker } from "./block-walker.js";

/** Walks a nested order: an unrolled block for the inner levels, an odometer for the rest. */
export function createNestedWalker(
  n: number,
  createBlock: (cells: Int32Array) => Enumerate,
  takeStep: (cells: Int32Array, level: number, step: number) => void,
): BlockWalker {
  const cells = allocateCells(n);
  const steps = allocateCells(n);
  const visitBlock = createBlock(cells);
  return {
    cells,
    blockSize: BLOCK_SIZE,
    rewind(): void {
      setIdentity(cells);
      setAll(steps, 0);
    },
    seek: (rank: bigint): void => setFactorialDigits(rank, steps),
    walk(blocks: number, visit: Visit): boolean {
      for (let block = 0; block < blocks; block++) {
        visitBlock(visit);
        let level = BLOCK_CELLS;
        while (level < n && steps[level] === level) steps[level++] = 0;
        if (level === n) return false;
        takeStep(cells, level, steps[level]++);
      }
      return true;
    },
  };
}
