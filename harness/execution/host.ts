/**
 * The process that owns the piscina workers. It stands apart from the command, because a worker
 * can take its whole process down, and can write to that process's stdout.
 */
import { availableParallelism } from "node:os";
import { Piscina } from "piscina";
import { distFile } from "../dist-file.js";
import { messageOf } from "../input-error.js";
import type { Answer, Failure, Task } from "../worker/tasks.js";
import { startLoadMeter } from "./load-meter.js";
import {
  HEAP_LIMIT_MB,
  OUT_OF_MEMORY,
  PROCESS_LIMIT_MB,
  type Reply,
  type Request,
} from "./protocol.js";

const TIMED_BUILD: string = distFile("worker.js");
const COUNTING_BUILD: string = distFile("worker-counting.js");
const MEMORY_CHECK_MS = 100;

let sharedPool: Piscina | undefined;
let unusedIsolates: Piscina[] = [];

function createPool(threads: number): Piscina {
  const pool = new Piscina({
    minThreads: threads,
    maxThreads: threads,
    atomics: "disabled",
    recordTiming: false,
    resourceLimits: { maxOldGenerationSizeMb: HEAP_LIMIT_MB },
  });
  // A worker that dies in a task rejects that task; one that dies afterwards does no harm.
  pool.on("error", () => {});
  return pool;
}

function explain(error: unknown): Failure {
  if ((error as NodeJS.ErrnoException)?.code === "ERR_WORKER_OUT_OF_MEMORY") return OUT_OF_MEMORY;
  const exitCode = /worker exited with code: (-?\d+)/.exec(messageOf(error))?.[1];
  return {
    cause: "fault",
    reason: exitCode ? `calls process.exit(${exitCode})` : `throws ${messageOf(error)}`,
  };
}

async function runIn(pool: Piscina, task: Task): Promise<Answer<unknown>> {
  try {
    return await pool.run(task, { filename: task.kind === "count" ? COUNTING_BUILD : TIMED_BUILD });
  } catch (error) {
    return { ok: false, ...explain(error) };
  }
}

/**
 * piscina cannot renew a worker for each task, so each task gets a pool of one thread. Starting
 * one takes longer than most samples do, so a few start together, and all are idle before any runs.
 */
async function takeFreshIsolate(): Promise<Piscina> {
  if (unusedIsolates.length === 0) {
    unusedIsolates = Array.from({ length: Math.min(availableParallelism(), 4) }, () =>
      createPool(1),
    );
    await Promise.all(unusedIsolates.map((pool) => runIn(pool, { kind: "start" })));
  }
  return unusedIsolates.pop() as Piscina;
}

async function runInFreshIsolate(id: number, task: Task): Promise<Reply> {
  const stopLoadMeter = startLoadMeter();
  const pool = await takeFreshIsolate();
  const watchdog = setInterval(() => {
    if (process.memoryUsage.rss() < PROCESS_LIMIT_MB * 2 ** 20) return;
    process.send?.({ id, answer: { ok: false, ...OUT_OF_MEMORY }, otherLoad: 0 } satisfies Reply);
  }, MEMORY_CHECK_MS);
  const answer = await runIn(pool, task);
  clearInterval(watchdog);
  await pool.destroy();
  return { id, answer, otherLoad: stopLoadMeter() };
}

async function serve({ id, task, poolThreads }: Request): Promise<Reply> {
  if (poolThreads === undefined) return runInFreshIsolate(id, task);
  sharedPool ??= createPool(poolThreads);
  return { id, answer: await runIn(sharedPool, task), otherLoad: 0 };
}

process.on("message", async (request: Request) => process.send?.(await serve(request)));
// The command is gone, perhaps by kill -9. An orderly exit would wait for a busy worker.
process.on("disconnect", () => process.kill(process.pid, "SIGKILL"));
// Ctrl-C reaches the whole process group; the command decides what follows.
process.on("SIGINT", () => {});
