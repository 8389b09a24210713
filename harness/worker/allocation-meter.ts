import { GCProfiler, getHeapStatistics } from "node:v8";
import type { Batch } from "./sweeps.js";

/** Spread over this many steps, the meter's own kilobyte stays far below 0.01 bytes each. */
const METERED_STEPS = 2e6;
const MAX_METERED_MS = 20;
/** A reading this small can be one compilation, or one step of the heap's bookkeeping. */
const ONE_OFF_BYTES = [4_000, 200_000];

export function bytesInUse(): number {
  const heap = getHeapStatistics();
  return heap.used_heap_size + heap.external_memory;
}

/** Starts to count allocation: the heap's growth plus all that collections free meanwhile. */
function startAllocationMeter(): () => number {
  const profiler = new GCProfiler();
  profiler.start();
  const before = bytesInUse();
  return (): number => {
    let bytes = bytesInUse() - before;
    for (const { beforeGC, afterGC } of profiler.stop().statistics) {
      const [from, to] = [beforeGC.heapStatistics, afterGC.heapStatistics];
      bytes += from.usedHeapSize + from.externalMemory - to.usedHeapSize - to.externalMemory;
    }
    return Math.max(0, bytes);
  };
}

/** The bytes that a warm batch allocates for each of its steps. */
export function meterAllocation(batch: Batch): number {
  const batches = Math.ceil(
    Math.min(METERED_STEPS / batch.steps, MAX_METERED_MS / batch.milliseconds),
  );
  function meter(): number {
    const stop = startAllocationMeter();
    for (let i = 0; i < batches; i++) batch.run();
    return stop();
  }
  // The meter's first use compiles it.
  startAllocationMeter()();
  const bytes = meter();
  const mayBeOneOff = bytes > ONE_OFF_BYTES[0] && bytes < ONE_OFF_BYTES[1];
  return (mayBeOneOff ? Math.min(bytes, meter()) : bytes) / (batches * batch.steps);
}
