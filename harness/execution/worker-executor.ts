import { availableParallelism } from "node:os";
import type { Task, TaskKind } from "../worker/tasks.js";
import type { Executor, Outcome } from "./executor.js";
import { HostProcess } from "./host-process.js";

/** Runs tasks in piscina workers. Once `signal` aborts, they are ended and every task throws. */
export function createWorkerExecutor(
  signal?: AbortSignal,
  threads: number = availableParallelism(),
): Executor {
  let host: HostProcess | undefined;
  let underWay = 0;

  async function rest(): Promise<void> {
    await host?.end();
  }

  async function run<Kind extends TaskKind>(
    task: Task<Kind>,
    timeoutSeconds: number,
    poolThreads?: number,
  ): Promise<Outcome<Kind>> {
    signal?.throwIfAborted();
    if (!host || host.isEnded) host = new HostProcess();
    if (underWay++ === 0) signal?.addEventListener("abort", rest);
    const outcome = await host.run(task, timeoutSeconds, poolThreads);
    if (--underWay === 0) signal?.removeEventListener("abort", rest);
    signal?.throwIfAborted();
    return outcome;
  }

  return {
    threads,
    rest,
    alone: run,
    pooled: <Kind extends TaskKind>(
      task: Task<Kind>,
      timeoutSeconds: number,
    ): Promise<Outcome<Kind>> => run(task, timeoutSeconds, threads),
  };
}
