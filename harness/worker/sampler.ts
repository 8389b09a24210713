import { Bench } from "tinybench";
import type { VisitElements } from "../../algorithms/core/layout.js";
import { meterAllocation } from "./allocation-meter.js";
import { createCalibration } from "./calibration.js";
import { condense } from "./condense.js";
import type { Sweep } from "./load.js";
import { type Batch, warmUpCalls } from "./sweeps.js";
import type { Samples, Slice } from "./tasks.js";
import { keepUnoptimised, prepareTopTier, withIntrinsics } from "./top-tier.js";

const MIN_SAMPLE_MS = 1;
const SAMPLES_PER_HALF = 10;
/** If the later half of the samples is this much faster, the earlier half was still warm-up. */
const SETTLED_WITHIN = 0.95;
const MAX_EXTRA_HALVES = 3;

export interface Workload {
  readonly sweep: Sweep;
  readonly visit: VisitElements;
  /** The permutations in one sweep. */
  readonly steps: number;
}

function warmUp({ sweep, visit, steps }: Workload, slice: Slice, now: () => number): Batch {
  const sampleMs = Math.max(MIN_SAMPLE_MS, slice.sampleMs / 2 / SAMPLES_PER_HALF);
  let sweeps = 1;
  function run(): void {
    for (let i = 0; i < sweeps; i++) sweep(visit);
  }
  keepUnoptimised(run);
  if (sweep.loops) keepUnoptimised(sweep);
  const requestTopTier = prepareTopTier(sweep.loops ?? [sweep]);
  const start = now();
  for (let calls = 1; ; calls++) {
    const before = now();
    run();
    const milliseconds = now() - before;
    const needed = warmUpCalls((milliseconds * 1e6) / sweeps / steps, steps);
    if (calls < needed) requestTopTier();
    if (milliseconds < sampleMs / 2) sweeps *= 2;
    else if (calls >= needed && now() - start >= slice.warmUpMs) {
      return { run, steps: sweeps * steps, milliseconds };
    }
  }
}

/** Warms up, then has tinybench sample in two halves, since it sorts the samples of one run. */
function warmUpAndSample(workload: Workload, slice: Slice, now: () => number): Samples {
  const readCalibration = createCalibration();
  const batch = warmUp(workload, slice, now);
  const calibrations = [readCalibration()];

  function sampleHalf(): number[] {
    const bench = new Bench({
      now,
      time: slice.sampleMs / 2,
      iterations: 1,
      warmup: false,
      retainSamples: true,
      throws: true,
    });
    bench.add("sweep", batch.run, {
      async: false,
      afterEach(): void {
        calibrations.push(readCalibration());
      },
    });
    const [{ result }] = bench.runSync();
    const milliseconds = result.state === "completed" ? result.latency.samples : undefined;
    if (!milliseconds) throw new Error(`tinybench ended in the state ${result.state}`);
    return milliseconds.map((ms) => (ms * 1e6) / batch.steps);
  }

  let early = sampleHalf();
  let late = sampleHalf();
  for (let extra = 0; extra < MAX_EXTRA_HALVES && late[0] < early[0] * SETTLED_WITHIN; extra++) {
    [early, late] = [late, sampleHalf()];
  }
  const kept = calibrations.slice(-(early.length + late.length + 1));
  return condense(early, late, kept, meterAllocation(batch));
}

export function sample(
  workload: Workload,
  slice: Slice,
  now: () => number = () => performance.now(),
): Samples {
  return withIntrinsics(() => warmUpAndSample(workload, slice, now));
}
