import { getKernel } from "../../algorithms/catalogue.js";
import { type Effort, effortOf, ISOLATE_OVERHEAD_MS, sliceFor } from "../plan/effort.js";
import { shuffled } from "../plan/shuffle.js";
import type { Isolate } from "../results/schema.js";
import { disturbanceLimit, markCounted } from "../statistics/disturbance.js";
import { rateOf } from "../statistics/rate.js";
import { shortestTour } from "../worker/distances.js";
import type { Slice } from "../worker/tasks.js";
import { isolateSeconds } from "./costs.js";
import type { Case, ControlCase, Ledger } from "./ledger.js";
import type { Session } from "./session.js";

type Entry = Case | ControlCase;

/** Whether a case needs another isolate: it has too few undisturbed ones, or too wide an interval. */
export function wantsMore(isolates: readonly Isolate[], limit: number, effort: Effort): boolean {
  if (isolates.length >= effort.maxIsolates) return false;
  if (isolates.filter(({ calibrationNs }) => calibrationNs <= limit).length < effort.isolates)
    return true;
  const rate = rateOf(markCounted(isolates, limit, effort.isolates));
  return !rate || Math.sqrt(rate.ci95[1] / rate.ci95[0]) > 1 + effort.targetMargin;
}

/** The empty loop, and for a kernel that fills blocks its fill rate beside a constant fill. */
function addControls(ledger: Ledger): void {
  const cases = ledger.openCases.toSorted((a, b) => b.n - a.n);
  if (ledger.controls.length > 0 || cases.length === 0) return;
  ledger.controls.push({ kind: "empty-loop", algorithm: "none", n: cases[0].n, isolates: [] });
  for (const { subject, n } of cases) {
    const { id: algorithm } = subject.facts;
    if (subject.source.kind !== "catalogue" || !getKernel(algorithm).createBlockFiller) continue;
    if (ledger.controls.some((control) => control.algorithm === algorithm)) continue;
    for (const kind of ["block-fill", "constant-fill"] as const)
      ledger.controls.push({ kind, algorithm, n, isolates: [] });
  }
}

function sliceOf(ledger: Ledger): Slice {
  return sliceFor(effortOf(ledger.plan.start.settings.quick), ledger.cases.length);
}

function expectedSeconds(entry: Entry, { warmUpMs, sampleMs }: Slice): number {
  return (
    (ISOLATE_OVERHEAD_MS + warmUpMs + sampleMs) / 1000 +
    ("subject" in entry ? isolateSeconds(entry) : 0)
  );
}

/** The required isolates that are still missing. */
export function timingSeconds(ledger: Ledger): number {
  const { isolates } = ledger.plan.start.settings;
  const slice = sliceOf(ledger);
  return ledger.openCases.reduce(
    (sum, entry) =>
      sum + Math.max(0, isolates - entry.isolates.length) * expectedSeconds(entry, slice),
    0,
  );
}

async function timeOnce(ledger: Ledger, entry: Entry, session: Session): Promise<void> {
  const { consumer: name, seed, timeoutSeconds } = ledger.plan.start.settings;
  const shared = { n: entry.n, consumer: { name, seed }, slice: sliceOf(ledger) };
  const outcome = await session.executor.alone(
    "subject" in entry
      ? { kind: "time", source: entry.subject.source, ...shared }
      : { kind: "timeControl", control: entry.kind, algorithm: entry.algorithm, ...shared },
    timeoutSeconds,
  );
  if (!outcome.ok) {
    if ("subject" in entry) ledger.fail(entry, outcome);
    else ledger.controls.splice(ledger.controls.indexOf(entry), 1);
    return;
  }
  const { tourLength, ...samples } = outcome.value;
  entry.isolates.push({
    round: entry.isolates.length,
    ...samples,
    counted: true,
    otherLoad: outcome.otherLoad,
  });
  if (!("subject" in entry) || name !== "tour") return;
  entry.tourLength ??= shortestTour(entry.n, seed);
  if (tourLength !== entry.tourLength) {
    const reason = `finds a shortest tour of ${tourLength}, where it is ${entry.tourLength}`;
    ledger.fail(entry, { cause: "fault", reason });
  }
}

/**
 * Times every case in rounds, one fresh isolate at a time, in a seeded shuffled order. After the
 * required rounds, the cases that want more get more for as long as the budget lasts.
 */
export async function timeInRounds(ledger: Ledger, session: Session): Promise<void> {
  const { quick, seed, sizes } = ledger.plan.start.settings;
  const effort = effortOf(quick);
  const durations = new Map<Entry, number>();
  const secondsOf = (entry: Entry): number =>
    durations.get(entry) ?? expectedSeconds(entry, sliceOf(ledger));
  const entries = (): Entry[] => [...ledger.openCases, ...ledger.controls];
  let deadline = Number.POSITIVE_INFINITY;

  function secondsLeft(queue: readonly Entry[]): number {
    if (Number.isFinite(deadline)) {
      // About two more rounds like this one follow.
      const likely = queue.reduce((sum, entry) => sum + 3 * secondsOf(entry), 0);
      return Math.max(0, Math.min(likely, deadline - session.elapsed()));
    }
    return entries().reduce(
      (sum, entry) => sum + Math.max(0, effort.isolates - entry.isolates.length) * secondsOf(entry),
      0,
    );
  }

  async function runRound(queue: readonly Entry[], phase: string): Promise<void> {
    for (const [done, entry] of queue.entries()) {
      if (("stop" in entry && entry.stop) || session.elapsed() + secondsOf(entry) > deadline)
        continue;
      session.progress({ phase, done, total: queue.length, secondsLeft: secondsLeft(queue) });
      const start = session.elapsed();
      await timeOnce(ledger, entry, session);
      durations.set(entry, session.elapsed() - start);
    }
    // A new process for each round, so that its luck in memory layout is sampled too.
    await session.executor.rest();
  }

  addControls(ledger);
  for (let round = 0; round < effort.isolates; round++) {
    const queue = shuffled(entries(), seed, round).filter(
      ({ isolates }) => isolates.length <= round,
    );
    await runRound(queue, `timing, round ${round + 1} of ${effort.isolates}`);
  }

  // Sizes beyond the usual ones have no promised time, so they may take as long again.
  const isLong = Math.max(...sizes) > Math.max(...effort.sizes);
  deadline = Math.max(effort.budgetSeconds, isLong ? 2 * session.elapsed() : 0);
  for (let round = effort.isolates; round < effort.maxIsolates; round++) {
    const limit = disturbanceLimit(entries().flatMap(({ isolates }) => isolates));
    const wanting = entries().filter(({ isolates }) => wantsMore(isolates, limit, effort));
    // The largest size gives the headline ranking, so it goes first in case time runs out.
    await runRound(
      shuffled(wanting, seed, round).sort((a, b) => b.n - a.n),
      "timing noisy cases again",
    );
  }
}
