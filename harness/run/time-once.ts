import { getKernel } from "../../algorithms/catalogue.js";
import type { Executor } from "../execution/executor.js";
import { shortestTour } from "../worker/distances.js";
import type { Slice } from "../worker/tasks.js";
import type { Case, ControlCase, Ledger } from "./ledger.js";

/** Anything that gets isolates. */
export type Entry = Case | ControlCase;

/** The empty loop, and for a kernel that fills blocks its fill rate beside a constant fill. */
export function addControls(ledger: Ledger): void {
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

/** Gives an entry one more isolate, or records why it failed. */
export async function timeOnce(
  ledger: Ledger,
  entry: Entry,
  slice: Slice,
  executor: Executor,
): Promise<void> {
  const { consumer: name, seed, timeoutSeconds } = ledger.plan.start.settings;
  const shared = { n: entry.n, consumer: { name, seed }, slice };
  const outcome = await executor.alone(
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
