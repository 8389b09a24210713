import { execFile, spawn } from "node:child_process";
import { promisify } from "node:util";
import type { Executor, Outcome } from "../execution/executor.js";
import { timedOut, timeoutMs } from "../execution/host-process.js";
import { messageOf } from "../input-error.js";
import { distanceMatrix } from "../worker/distances.js";
import { condense } from "../worker/takes.js";
import type { CodeSource, Samples, Task, TaskKind } from "../worker/tasks.js";
import { createVerifier } from "../worker/verifier.js";

type Native = Extract<CodeSource, { kind: "native" }>;

async function outputOf(
  { program, name }: Native,
  mode: string,
  words: readonly (string | number)[],
  signal: AbortSignal,
): Promise<string> {
  return (await promisify(execFile)(program, [mode, name, ...words.map(String)], { signal }))
    .stdout;
}

/** Streams the program's permutations through the verifier that every other algorithm passes. */
async function verify({ program, name }: Native, n: number, signal: AbortSignal): Promise<object> {
  const child = spawn(program, ["emit", name, String(n)], {
    signal,
    stdio: ["ignore", "pipe", "ignore"],
  });
  child.on("error", () => {});
  const verifier = createVerifier(n);
  const cells = new Uint8Array(n);
  let filled = 0;
  try {
    for await (const chunk of child.stdout as AsyncIterable<Buffer>) {
      for (let i = 0; i < chunk.length; i++) {
        cells[filled++] = chunk[i];
        if (filled < n) continue;
        verifier.visit(cells);
        filled = 0;
      }
    }
  } finally {
    child.kill();
  }
  verifier.finish();
  return {};
}

/** The program's process is its isolate. The calibration is read in a worker on either side. */
async function time(
  source: Native,
  task: Task<"time">,
  workers: Executor,
  signal: AbortSignal,
): Promise<Samples> {
  const { n, consumer, slice } = task;
  async function calibrate(): Promise<number> {
    const outcome = await workers.alone({ kind: "calibrate", milliseconds: 0 }, 60);
    if (!outcome.ok) throw new Error(outcome.reason);
    return outcome.value.calibrationNs;
  }
  const before = await calibrate();
  const words = [
    n,
    consumer.name,
    slice.warmUpMs,
    slice.sampleMs,
    ...distanceMatrix(n, consumer.seed),
  ];
  const { early, late, shortest } = JSON.parse(await outputOf(source, "time", words, signal));
  const calibrationNs = Math.max(before, await calibrate());
  return {
    ...condense({ samples: early, calibrationNs }, { samples: late, calibrationNs }, 0),
    tourLength: consumer.name === "tour" ? shortest : undefined,
  };
}

async function perform(
  source: Native,
  task: Task,
  workers: Executor,
  signal: AbortSignal,
): Promise<unknown> {
  if (task.kind === "verify") return verify(source, task.n, signal);
  if (task.kind === "time") return time(source, task, workers, signal);
  if (task.kind === "probe")
    return { nsPerPermutation: Number(await outputOf(source, "probe", [task.n], signal)) };
  throw new Error(`a native program cannot ${task.kind}`);
}

/** Adds the native baseline to what an executor can run. */
export function withNative(workers: Executor, interrupt: AbortSignal): Executor {
  return {
    ...workers,
    async alone<Kind extends TaskKind>(
      given: Task<Kind>,
      timeoutSeconds: number,
    ): Promise<Outcome<Kind>> {
      const task = given as Task;
      if (!("source" in task) || task.source.kind !== "native")
        return workers.alone(given, timeoutSeconds);
      const timeout = AbortSignal.timeout(timeoutMs(timeoutSeconds));
      try {
        const value = await perform(
          task.source,
          task,
          workers,
          AbortSignal.any([interrupt, timeout]),
        );
        return { ok: true, value, otherLoad: 0, printed: "" } as Outcome<Kind>;
      } catch (error) {
        interrupt.throwIfAborted();
        const failure = timeout.aborted
          ? timedOut(timeoutSeconds)
          : { cause: "fault" as const, reason: messageOf(error) };
        return { ok: false, ...failure, otherLoad: 0, printed: "" };
      }
    },
  };
}
