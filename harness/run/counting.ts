import { CLAIMED_ALGORITHMS } from "../claims/claims.js";
import type { Outcome } from "../execution/executor.js";
import { countSeconds } from "./costs.js";
import type { Job } from "./jobs.js";
import type { Case, Ledger } from "./ledger.js";

/** Per-permutation counts hardly change beyond here, and observing costs more than timing. */
export const LARGEST_COUNTED_IN_BENCH = 12;

function isKnown(ledger: Ledger, algorithm: string, n: number): boolean {
  return [...ledger.counts, ...ledger.uncounted].some(
    (entry) => entry.algorithm === algorithm && entry.n === n,
  );
}

function caseJob(ledger: Ledger, entry: Case, n: number): Job<"count"> {
  const { facts, source } = entry.subject;
  return {
    task: { kind: "count", source, n },
    shares: source.kind === "catalogue",
    estimatedSeconds: countSeconds({ ...entry, n }),
    isWanted: (): boolean => !entry.stop,
    settle(outcome: Outcome<"count">): void {
      if (outcome.ok) ledger.counts.push({ algorithm: facts.id, n, ...outcome.value });
      else ledger.fail(entry, outcome);
    },
  };
}

function claimJob(ledger: Ledger, algorithm: string, n: number): Job<"count"> {
  return {
    task: { kind: "count", source: { kind: "catalogue", id: algorithm }, n },
    shares: true,
    estimatedSeconds: countSeconds({ n }),
    isWanted: (): boolean => true,
    settle(outcome: Outcome<"count">): void {
      if (outcome.ok) ledger.counts.push({ algorithm, n, ...outcome.value });
      else ledger.uncounted.push({ algorithm, n, status: "failed", reason: outcome.reason });
    },
  };
}

/** The counts that the cases and the claims still lack, each once. */
export function countJobs(ledger: Ledger, largestN: number): Job<"count">[] {
  const jobs = new Map<string, Job<"count">>();
  function add(algorithm: string, n: number, job: Job<"count">): void {
    if (!isKnown(ledger, algorithm, n)) jobs.set(`${n} ${algorithm}`, job);
  }
  for (const entry of ledger.openCases.toReversed()) {
    const n = Math.min(entry.n, largestN);
    if (["npm", "native"].includes(entry.subject.facts.group)) continue;
    add(entry.subject.facts.id, n, caseJob(ledger, entry, n));
  }
  for (const algorithm of CLAIMED_ALGORITHMS) {
    for (let n = 1; n <= ledger.plan.start.settings.claimsMaxN; n++)
      add(algorithm, n, claimJob(ledger, algorithm, n));
  }
  return [...jobs.values()];
}
