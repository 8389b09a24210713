import { factorial } from "../../algorithms/core/factorial.js";
import { formatDuration } from "../results/duration.js";
import { sweepsPerIsolate } from "../worker/sweeps.js";
import { LARGEST_FULLY_VERIFIED } from "../worker/verifier.js";
import type { Case } from "./ledger.js";

// Rough nanoseconds per permutation. They decide what is skipped and what time is shown as left,
// and never enter a result.
const TYPICAL_KERNEL_NS = 6;
const VERIFIER_NS = 25;
const VISIT_COUNTER_NS = 3;
const OBSERVER_NS = 25;

type Sized = Pick<Case, "n" | "estimatedNs">;

export function verifySeconds({ n, estimatedNs = TYPICAL_KERNEL_NS }: Sized): number {
  return (
    (factorial(n) *
      (estimatedNs + (n <= LARGEST_FULLY_VERIFIED ? VERIFIER_NS : VISIT_COUNTER_NS))) /
    1e9
  );
}

export function countSeconds({ n, estimatedNs = TYPICAL_KERNEL_NS }: Sized): number {
  return (factorial(n) * (estimatedNs + OBSERVER_NS)) / 1e9;
}

/** The sweeps of one timing isolate, the last of which is checked. */
export function isolateSeconds(sized: Sized): number {
  const { n, estimatedNs = TYPICAL_KERNEL_NS } = sized;
  const total = factorial(n);
  return (
    ((sweepsPerIsolate(estimatedNs, total) - 1) * total * estimatedNs) / 1e9 + verifySeconds(sized)
  );
}

/** Says how long a task would take and how to allow it, or nothing if it fits. */
export function tooSlow(seconds: number, timeoutSeconds: number): string | undefined {
  // Work of under a second is always tried: the estimate is too rough to refuse it.
  if (seconds < Math.max(1, 0.7 * timeoutSeconds)) return undefined;
  const allowance = BigInt(Math.ceil(Number((2 * seconds).toPrecision(2))));
  return `would take an estimated ${formatDuration(seconds)} in one worker; allow it with --timeout ${allowance}`;
}
