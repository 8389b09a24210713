import { cpus } from "node:os";

function otherBusyMs(): number {
  const busy = cpus().reduce(
    (sum, { times }) => sum + times.user + times.nice + times.sys + times.irq,
    0,
  );
  const own = process.cpuUsage();
  return busy - (own.user + own.system) / 1000;
}

/** Starts to measure how many cores other processes keep busy. It is coarse: average many. */
export function startLoadMeter(): () => number {
  const [busyBefore, start] = [otherBusyMs(), performance.now()];
  return (): number =>
    Number(((otherBusyMs() - busyBefore) / (performance.now() - start)).toFixed(2));
}
