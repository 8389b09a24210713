/** A sample is a batch of sweeps, so that a small n neither times the clock nor fills memory. */
export interface Batch {
  run(): void;
  readonly steps: number;
  readonly milliseconds: number;
}

/**
 * The first call gathers type feedback; two more leave room to compile, and to compile again.
 * Where a sweep is long and each permutation dear, how its loop was compiled no longer shows.
 */
export function warmUpCalls(nsPerPermutation: number, permutations: number): number {
  return nsPerPermutation > 100 && nsPerPermutation * permutations > 50e6 ? 1 : 3;
}

/** The least that one timing isolate runs: warm-up, two samples, the meter and the check. */
export function sweepsPerIsolate(nsPerPermutation: number, permutations: number): number {
  return warmUpCalls(nsPerPermutation, permutations) + 4;
}
