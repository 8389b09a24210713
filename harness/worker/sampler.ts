import { Bench } from "tinybench";
import type { VisitElements } from "../../algorithms/core/layout.js";
import { meterAllocation } from "./allocation-meter.js";
import { createCalibration } from "./calibration.js";
import type { Sweep } from "./load.js";
import { type Batch, warmUpCalls } from "./sweeps.js";
import { condense, type Take, takeHalves } from "./takes.js";
import type { Samples, Slice } from "./tasks.js";
import { keepUnoptimised, prepareTopTier, withIntrinsics } from "./top-tier.js";

const MIN_SAMPLE_MS = 1;
const SAMPLES_PER_HALF = 10;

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

/** One run of tinybench, with a calibration reading on both sides of every sample. */
function take(batch: Batch, time: number, readCalibration: () => number, now: () => number): Take {
  const readings = [readCalibration()];
  const bench = new Bench({
    now,
    time,
    iterations: 1,
    warmup: false,
    retainSamples: true,
    throws: true,
  });
  bench.add("sweep", batch.run, {
    async: false,
    afterEach(): void {
      readings.push(readCalibration());
    },
  });
  const [{ result }] = bench.runSync();
  const milliseconds = result.state === "completed" ? result.latency.samples : undefined;
  if (!milliseconds) throw new Error(`tinybench ended in the state ${result.state}`);
  // A sample was only as undisturbed as the worse of the readings around it.
  const aroundSamples = readings.slice(1).map((after, i) => Math.max(readings[i], after));
  return {
    samples: milliseconds.map((ms) => (ms * 1e6) / batch.steps),
    calibrationNs: Math.min(...aroundSamples),
  };
}

function warmUpAndSample(workload: Workload, slice: Slice, now: () => number): Samples {
  const readCalibration = createCalibration();
  const batch = warmUp(workload, slice, now);
  const [early, late] = takeHalves(
    () => take(batch, slice.sampleMs / 2, readCalibration, now),
    slice,
    now,
  );
  return condense(early, late, meterAllocation(batch));
}

export function sample(
  workload: Workload,
  slice: Slice,
  now: () => number = () => performance.now(),
): Samples {
  return withIntrinsics(() => warmUpAndSample(workload, slice, now));
}
