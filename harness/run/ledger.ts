import type { Outcome } from "../execution/executor.js";
import type { Plan } from "../plan/plan.js";
import type { Subject } from "../plan/subject.js";
import { isRanked } from "../results/queries.js";
import type {
  Control,
  Count,
  Isolate,
  SubjectFacts,
  Uncounted,
  Warning,
} from "../results/schema.js";
import type { Failure, TaskKind } from "../worker/tasks.js";

/** Why a case is not measured further. */
export type Stop = Pick<Uncounted, "status" | "reason">;

/** One algorithm at one size. */
export interface Case {
  readonly subject: Subject;
  readonly n: number;
  isolates: Isolate[];
  stop?: Stop;
  /** From a probe, where there was one. */
  estimatedNs?: number;
  tourLength?: number;
}

export type ControlCase = Omit<Control, "rate">;

/** What a run has found so far. Its phases write here, and `summarise` makes results of it. */
export class Ledger {
  readonly plan: Plan;
  readonly cases: Case[];
  readonly controls: ControlCase[];
  readonly counts: Count[];
  readonly uncounted: Uncounted[];
  readonly algorithms: Map<string, SubjectFacts>;
  readonly printWarnings: Warning[];

  constructor(plan: Plan) {
    const { timings, controls, counts, uncounted, algorithms, warnings, settings } =
      structuredClone(plan.start);
    this.plan = plan;
    this.controls = controls.map(({ rate: _rate, ...control }) => control);
    this.counts = counts;
    this.uncounted = uncounted;
    this.algorithms = new Map(algorithms.map((facts) => [facts.id, facts]));
    this.printWarnings = warnings.filter(({ kind }) => kind === "prints");
    this.cases = plan.subjects.flatMap((subject) =>
      settings.sizes.map((n): Case => {
        const saved = timings.find(
          (timing) => timing.algorithm === subject.facts.id && timing.n === n,
        );
        if (!saved) return { subject, n, isolates: [] };
        if (isRanked(saved))
          return { subject, n, isolates: saved.isolates, tourLength: saved.tourLength };
        const { status, reason, isolates, unfinished } = saved;
        return { subject, n, isolates, stop: unfinished ? undefined : { status, reason } };
      }),
    );
  }

  get openCases(): Case[] {
    return this.cases.filter(({ stop }) => !stop);
  }

  /** Those of the open cases and the controls: their calibrations set the run's quiet level. */
  get isolates(): Isolate[] {
    return [...this.openCases, ...this.controls].flatMap(({ isolates }) => isolates);
  }

  /** Wrong code is ranked at no size. A limit of time or memory also holds for larger sizes. */
  fail({ subject, n }: Pick<Case, "subject" | "n">, { cause, reason }: Failure): void {
    for (const other of this.cases) {
      if (other.subject !== subject || (cause !== "fault" && other.n < n)) continue;
      if (other.stop && other.stop.status !== "skipped") continue;
      other.stop = {
        status: cause === "timeout" ? "timeout" : "failed",
        reason: n > 0 ? `at n = ${n}, ${reason}` : reason,
      };
    }
  }

  notePrinting({ facts }: Subject, { printed }: Outcome<TaskKind>): void {
    const start = `${facts.id} prints `;
    if (printed === "" || this.printWarnings.some(({ message }) => message.startsWith(start)))
      return;
    const line = JSON.stringify(printed.trim().split("\n")[0].slice(0, 60));
    this.printWarnings.push({
      kind: "prints",
      message: `${start}${line}. Its output is dropped, but printing in the loop is timed too: remove it.`,
    });
  }
}
