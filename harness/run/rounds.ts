import { type Effort, effortOf, ISOLATE_OVERHEAD_MS, isLong, sliceFor } from "../plan/effort.js";
import { shuffled } from "../plan/shuffle.js";
import type { Isolate } from "../results/schema.js";
import { disturbanceLimit, markCounted } from "../statistics/disturbance.js";
import { rateOf } from "../statistics/rate.js";
import { isolateSeconds } from "./costs.js";
import type { Ledger } from "./ledger.js";
import type { Session } from "./session.js";
import { addControls, type Entry, timeOnce } from "./time-once.js";

const FIRST_CALIBRATION_MS = 200;
/** Until the run has this many isolates, their readings say less than the first calibration. */
const ISOLATES_TO_CALIBRATE = 10;
const PATIENCE_MS = { usual: 300, long: 1500 } as const;

/** An extra round takes at most this share of the time left, so that the neediest get several. */
const SHARE_PER_EXTRA_ROUND = 0.4;

/**
 * How far a case's interval is from the target: above 1, it wants another isolate. One with too
 * few undisturbed isolates always does.
 */
export function needOf(isolates: readonly Isolate[], limit: number, effort: Effort): number {
  if (isolates.length >= effort.maxIsolates) return 0;
  const rate = rateOf(markCounted(isolates, limit, effort.isolates));
  if (!rate) return Number.MAX_SAFE_INTEGER;
  const width = (Math.sqrt(rate.ci95[1] / rate.ci95[0]) - 1) / effort.targetMargin;
  const undisturbed = isolates.filter(({ calibrationNs }) => calibrationNs <= limit).length;
  // A disturbance that lasted gives a narrow interval around the wrong rate.
  return undisturbed < effort.isolates ? Math.max(width, 10) : width;
}

/**
 * Times every case in rounds, one fresh isolate at a time, in a seeded shuffled order. After the
 * required rounds, the cases that want more get more for as long as the budget lasts.
 */
export class Rounds {
  readonly #ledger: Ledger;
  readonly #session: Session;
  readonly #effort: Effort;
  readonly #isLong: boolean;
  readonly #lastSeconds: Map<Entry, number> = new Map();
  #firstCalibrationNs: number = Number.POSITIVE_INFINITY;
  #deadline: number = Number.POSITIVE_INFINITY;

  constructor(ledger: Ledger, session: Session) {
    const { quick, sizes } = ledger.plan.start.settings;
    this.#ledger = ledger;
    this.#session = session;
    this.#effort = effortOf(quick);
    this.#isLong = isLong(this.#effort, Math.max(...sizes));
  }

  get #entries(): Entry[] {
    return [...this.#ledger.openCases, ...this.#ledger.controls];
  }

  #secondsOf(entry: Entry): number {
    const { warmUpMs, sampleMs } = sliceFor(this.#effort, this.#ledger.cases.length, entry.n);
    const planned =
      (ISOLATE_OVERHEAD_MS + warmUpMs + sampleMs) / 1000 +
      ("subject" in entry ? isolateSeconds(entry) : 0);
    return this.#lastSeconds.get(entry) ?? planned;
  }

  #sumOverMissing(weight: (entry: Entry) => number): number {
    return this.#entries.reduce(
      (sum, entry) =>
        sum + Math.max(0, this.#effort.isolates - entry.isolates.length) * weight(entry),
      0,
    );
  }

  /** An estimate for the required isolates that are still missing. */
  get #requiredSeconds(): number {
    return this.#sumOverMissing((entry) => this.#secondsOf(entry));
  }

  /** The same with the extra isolates, which mostly take as long again, if the budget allows. */
  get expectedSeconds(): number {
    const extra = this.#entries.reduce(
      (sum, entry) => sum + this.#effort.isolates * this.#secondsOf(entry),
      0,
    );
    return (
      this.#requiredSeconds +
      (this.#isLong ? extra / 2 : Math.max(0, Math.min(extra, this.#spareSeconds)))
    );
  }

  get #spareSeconds(): number {
    return this.#effort.budgetSeconds - this.#session.elapsed() - this.#requiredSeconds;
  }

  get #disturbedAboveNs(): number {
    const { isolates } = this.#ledger;
    return disturbanceLimit(
      isolates.length < ISOLATES_TO_CALIBRATE
        ? [{ calibrationNs: this.#firstCalibrationNs }]
        : isolates,
    );
  }

  /** Waiting for quiet is cheaper than a new isolate, but may use only the time that is to spare. */
  get #patienceMs(): number {
    const limit = Math.min(
      this.#isLong ? PATIENCE_MS.long : PATIENCE_MS.usual,
      100 * this.#ledger.plan.start.settings.timeoutSeconds,
    );

    const share =
      (2000 * this.#spareSeconds) /
      Math.max(
        1,
        this.#sumOverMissing(() => 1),
      );
    return this.#isLong ? limit : Math.max(0, Math.min(limit, share));
  }

  #secondsLeft(queue: readonly Entry[]): number {
    if (!Number.isFinite(this.#deadline)) return this.expectedSeconds;
    // About two more rounds like this one follow.
    const likely = queue.reduce((sum, entry) => sum + 3 * this.#secondsOf(entry), 0);
    return Math.max(0, Math.min(likely, this.#deadline - this.#session.elapsed()));
  }

  async #runRound(queue: readonly Entry[], phase: string): Promise<void> {
    const { elapsed, progress, executor } = this.#session;
    for (const [done, entry] of queue.entries()) {
      if (("stop" in entry && entry.stop) || elapsed() + this.#secondsOf(entry) > this.#deadline)
        continue;
      progress({ phase, done, total: queue.length, secondsLeft: this.#secondsLeft(queue) });
      const lengths = sliceFor(this.#effort, this.#ledger.cases.length, entry.n);
      const start = elapsed();
      await timeOnce(
        this.#ledger,
        entry,
        { ...lengths, disturbedAboveNs: this.#disturbedAboveNs, patienceMs: this.#patienceMs },
        executor,
      );
      this.#lastSeconds.set(entry, elapsed() - start);
    }
    // A new process for each round, so that its luck in memory layout is sampled too.
    await executor.rest();
  }

  /** The cases for an extra round. The largest size gives the main ranking, so it weighs more. */
  #neediest(): Entry[] {
    const limit = disturbanceLimit(this.#ledger.isolates);
    const largest = Math.max(...this.#entries.map(({ n }) => n));
    const secondsLeft = this.#deadline - this.#session.elapsed();
    let planned = 0;
    return this.#entries
      .map((entry) => ({
        entry,
        need: needOf(entry.isolates, limit, this.#effort),
        weight: entry.n === largest ? 3 : 1,
      }))
      .filter(({ entry, need }) => need > 1 && this.#secondsOf(entry) < secondsLeft)
      .sort((a, b) => b.need * b.weight - a.need * a.weight)
      .map(({ entry }) => entry)
      .filter((entry, place) => {
        planned += this.#secondsOf(entry);
        return place === 0 || planned < Math.max(2, SHARE_PER_EXTRA_ROUND * secondsLeft);
      });
  }

  async run(): Promise<void> {
    const { isolates: required, budgetSeconds } = this.#effort;
    const { seed } = this.#ledger.plan.start.settings;
    addControls(this.#ledger);
    const first = await this.#session.executor.alone(
      { kind: "calibrate", milliseconds: FIRST_CALIBRATION_MS },
      60,
    );
    if (first.ok) this.#firstCalibrationNs = first.value.calibrationNs;

    for (let round = 0; round < required; round++) {
      const queue = shuffled(this.#entries, seed, round).filter(
        ({ isolates }) => isolates.length <= round,
      );
      await this.#runRound(queue, `timing, round ${round + 1} of ${required}`);
    }

    this.#deadline = Math.max(budgetSeconds, this.#isLong ? 1.5 * this.#session.elapsed() : 0);
    for (let round = required, queue = this.#neediest(); queue.length > 0; round++) {
      await this.#runRound(shuffled(queue, seed, round), "timing noisy cases again");
      queue = this.#neediest();
    }
  }
}
