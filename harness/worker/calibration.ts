import { prepareTopTier } from "./top-tier.js";

const STEPS = 16_384;
const RUNS_PER_READING = 3;

/**
 * Returns a gauge of how fast the core is right now, in nanoseconds a step of a fixed loop. A busy
 * sibling thread or a lower clock shows here, even where the operating system cannot see it.
 */
export function createCalibration(): () => number {
  const cells = new Int32Array(new ArrayBuffer(64));
  // It shares no code with any kernel. A change here would shift every comparison across it.
  function churn(): void {
    for (let i = 1; i <= STEPS; i++) {
      const low = i & 7;
      const high = 8 + ((i >> 3) & 7);
      const held = cells[low];
      cells[low] = cells[high];
      cells[high] = (i & 3) === 0 ? held + 1 : held;
    }
  }
  const requestTopTier = prepareTopTier([churn]);
  churn();
  requestTopTier();
  churn();
  return (): number => {
    let best = Number.POSITIVE_INFINITY;
    for (let run = 0; run < RUNS_PER_READING; run++) {
      const start = performance.now();
      churn();
      best = Math.min(best, performance.now() - start);
    }
    return (best * 1e6) / STEPS;
  };
}
