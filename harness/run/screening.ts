import type { Outcome } from "../execution/executor.js";
import { InputError } from "../input-error.js";
import type { Subject } from "../plan/subject.js";
import { tooSlow, verifySeconds } from "./costs.js";
import { type Job, runJobs } from "./jobs.js";
import type { Case, Ledger } from "./ledger.js";
import type { Session } from "./session.js";

/** Up to here, every kernel of the catalogue is known to be quick enough. */
const LARGEST_UNPROBED = 9;

function unmeasured(ledger: Ledger): Case[] {
  return ledger.openCases.filter(({ isolates }) => isolates.length === 0);
}

function stopImpossible(ledger: Ledger): void {
  for (const entry of ledger.openCases) {
    const { subject, n } = entry;
    if (subject.failure) ledger.fail({ subject, n: 0 }, subject.failure);
    else if (subject.limit && n > subject.limit.maxN)
      entry.stop = { status: "skipped", reason: subject.limit.reason };
  }
}

/** A module may behave differently at each size; a kernel is probed once, at its largest. */
function probeJobs(ledger: Ledger, subject: Subject): Job<"probe">[] {
  const own = unmeasured(ledger).filter((entry) => entry.subject === subject);
  const probed =
    subject.source.kind === "module" ? own : own.slice(-1).filter(({ n }) => n > LARGEST_UNPROBED);
  return probed.map((entry) => ({
    task: { kind: "probe", source: subject.source, n: entry.n },
    shares: false,
    estimatedSeconds: 0.1,
    isWanted: (): boolean => !entry.stop,
    settle(outcome: Outcome<"probe">): void {
      if (!outcome.ok) ledger.fail(entry, outcome);
      else
        for (const other of own)
          if (other.n <= entry.n) other.estimatedNs ??= outcome.value.nsPerPermutation;
    },
  }));
}

/** Skips each case whose longest task would not fit the timeout. If none is left, it refuses. */
export async function skipSlowCases(
  ledger: Ledger,
  secondsOf: (entry: Case) => number,
  session: Session,
): Promise<void> {
  const { timeoutSeconds } = ledger.plan.start.settings;
  stopImpossible(ledger);
  const jobs = ledger.plan.subjects.flatMap((subject) => probeJobs(ledger, subject));
  await runJobs(jobs, { phase: "estimating", timeoutSeconds }, session);
  const cheapestFirst = unmeasured(ledger).sort((a, b) => secondsOf(a) - secondsOf(b));
  for (const entry of cheapestFirst) {
    const reason = tooSlow(secondsOf(entry), timeoutSeconds);
    if (reason) entry.stop = { status: "skipped", reason };
  }
  if (ledger.cases.length > 0 && ledger.cases.every(({ stop }) => stop?.status === "skipped")) {
    const { subject, n, stop } = cheapestFirst[0] ?? ledger.cases[0];
    const even = ledger.cases.length > 1 ? "every case is out of reach: even " : "";
    throw new InputError(`${even}${subject.facts.id} at n = ${n} ${stop?.reason}`);
  }
}

/** Verifies the timed build of every case that has no samples yet. */
export async function verifyCases(
  ledger: Ledger,
  laterSeconds: number,
  session: Session,
): Promise<void> {
  const jobs = unmeasured(ledger).map(
    (entry): Job<"verify"> => ({
      task: { kind: "verify", source: entry.subject.source, n: entry.n },
      shares: entry.subject.source.kind === "catalogue",
      estimatedSeconds: verifySeconds(entry),
      isWanted: (): boolean => !entry.stop,
      settle(outcome: Outcome<"verify">): void {
        ledger.notePrinting(entry.subject, outcome);
        if (!outcome.ok) ledger.fail(entry, outcome);
      },
    }),
  );
  const { timeoutSeconds } = ledger.plan.start.settings;
  await runJobs(jobs, { phase: "verifying", timeoutSeconds, laterSeconds }, session);
}

/** Records the order of each working module at n = 4, for the ringers' diagram. */
export async function listModuleOrders(ledger: Ledger, session: Session): Promise<void> {
  for (const subject of new Set(ledger.openCases.map((entry) => entry.subject))) {
    const facts = ledger.algorithms.get(subject.facts.id);
    if (facts?.group !== "module" || facts.orderOf4) continue;
    const outcome = await session.executor.alone({ kind: "list", source: subject.source, n: 4 }, 5);
    // It was not asked to work at this size, so a failure costs only its diagram.
    if (outcome.ok) facts.orderOf4 = outcome.value.permutations;
  }
}
