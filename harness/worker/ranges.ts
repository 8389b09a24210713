import type { EnumerateRange, Permutation } from "../../algorithms/core/algorithm.js";
import { createRange, rank } from "../../algorithms/ranks.js";
import { type Consumer, createConsumer } from "./consumers.js";
import { Fault } from "./fault.js";
import type { RangeOfRanks, Task, TaskResult } from "./tasks.js";
import { createVerifier, LARGEST_FULLY_VERIFIED } from "./verifier.js";

// A pool serves one algorithm and size. Its ranges share one kernel, so that it stays optimised.
let prepared: { enumerateRange: EnumerateRange; consumer: Consumer } | undefined;

export function sweepRange(task: Task<"sweepRange">): TaskResult<"sweepRange"> {
  prepared ??= {
    enumerateRange: createRange(task.algorithm, task.n),
    consumer: createConsumer(task.consumer, "array", task.n),
  };
  prepared.enumerateRange(BigInt(task.from), BigInt(task.count), prepared.consumer.visit);
  return { tourLength: prepared.consumer.tourLength?.() };
}

/** Counts a range's visits, and checks that its first and last have the ranks that they should. */
function proveRange(
  range: RangeOfRanks,
  enumerateRange: EnumerateRange,
  also?: (cells: Permutation) => void,
): number {
  const { algorithm, from, count } = range;
  const counted = { visits: 0 };
  function checkEnd(cells: Permutation): void {
    const found = rank(algorithm, cells);
    const expected = from + counted.visits - 1;
    if (found !== BigInt(expected))
      throw new Fault(`visits rank ${found} in place of rank ${expected}`);
  }
  enumerateRange(BigInt(from), BigInt(count), (cells: Permutation): void => {
    if (++counted.visits === 1 || counted.visits === count) checkEnd(cells);
    also?.(cells);
  });
  if (counted.visits !== count)
    throw new Fault(`makes ${counted.visits} visits in a range of ${count}`);
  return counted.visits;
}

/** Up to n = 11 it is given all ranges, and one bitset proves them; above that, any share. */
export function proveRanges({ ranges }: Task<"proveRanges">): TaskResult<"proveRanges"> {
  const [{ algorithm, n }] = ranges;
  const enumerateRange = createRange(algorithm, n);
  const verifier = n <= LARGEST_FULLY_VERIFIED ? createVerifier(n) : undefined;
  let visits = 0;
  for (const range of ranges) visits += proveRange(range, enumerateRange, verifier?.visit);
  verifier?.finish();
  return { visits };
}
