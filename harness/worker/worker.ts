/** The piscina worker. It is built twice: `count` runs in the build that keeps its counters. */
import { factorial } from "../../algorithms/core/factorial.js";
import { inArrayForm } from "../../algorithms/core/layout.js";
import { resetTally, tally } from "../../algorithms/core/tally.js";
import { messageOf } from "../input-error.js";
import { createCalibration } from "./calibration.js";
import { createConsumer } from "./consumers.js";
import { createControl } from "./controls.js";
import { Fault } from "./fault.js";
import { load, UnusableExport } from "./load.js";
import { createObserver } from "./observer.js";
import { probe } from "./probe.js";
import { proveRanges, sweepRange } from "./ranges.js";
import { sample } from "./sampler.js";
import type { Answer, Task, TaskKind, TaskResult } from "./tasks.js";
import { withIntrinsics } from "./top-tier.js";
import { verifySweep } from "./verifier.js";

async function inspect({ source }: Task<"inspect">): Promise<TaskResult<"inspect">> {
  try {
    await load(source);
    return {};
  } catch (error) {
    if (error instanceof UnusableExport) return { unusable: error.message };
    if (error instanceof SyntaxError)
      return { unusable: `has a syntax error: ${messageOf(error)}` };
    throw error;
  }
}

async function estimate({ source, n }: Task<"probe">): Promise<TaskResult<"probe">> {
  return { nsPerPermutation: probe((await load(source)).create(n), source.kind === "module") };
}

async function verify({ source, n }: Task<"verify">): Promise<TaskResult<"verify">> {
  const { layout, create } = await load(source);
  const sweep = create(n);
  verifySweep(layout, sweep, n);
  if (source.kind === "module")
    verifySweep(layout, sweep, n, "is right on its first call only: the second");
  return {};
}

async function list({ source, n }: Task<"list">): Promise<TaskResult<"list">> {
  const { layout, create } = await load(source);
  const sweep = create(n);
  const permutations: number[][] = [];
  verifySweep(
    "array",
    (check) =>
      sweep(
        inArrayForm(layout, n, (elements) => {
          check(elements);
          permutations.push(Array.from(elements));
        }),
      ),
    n,
  );
  return { permutations };
}

async function count({ source, n }: Task<"count">): Promise<TaskResult<"count">> {
  const { layout, counters, create } = await load(source);
  const sweep = create(n);
  const observer = createObserver(n);
  resetTally();
  sweep(inArrayForm(layout, n, observer.visit));
  const { permutations, ...steps } = observer.finish();
  if (permutations !== factorial(n))
    throw new Fault(`makes ${permutations} visits, not ${factorial(n)}`);
  return {
    permutations,
    ...Object.fromEntries(counters.map((name) => [name, tally[name]])),
    ...steps,
  };
}

async function time({ source, n, consumer, slice }: Task<"time">): Promise<TaskResult<"time">> {
  const { layout, create } = await load(source);
  const sweep = create(n);
  const { visit, tourLength } = createConsumer(consumer, layout, n);
  const samples = sample({ sweep, visit, steps: factorial(n) }, slice);
  // Only now: a second consumer changes how V8 compiles the kernel.
  verifySweep(layout, sweep, n, "goes wrong after many calls: it then");
  return { ...samples, tourLength: tourLength?.() };
}

function timeControl(task: Task<"timeControl">): TaskResult<"timeControl"> {
  return sample(createControl(task), task.slice);
}

/** The best calibration reading within a span of time. */
function calibrate({ milliseconds }: Task<"calibrate">): TaskResult<"calibrate"> {
  const read = withIntrinsics(createCalibration);
  let calibrationNs = read();
  for (const end = performance.now() + milliseconds; performance.now() < end; )
    calibrationNs = Math.min(calibrationNs, read());
  return { calibrationNs };
}

type Handlers = {
  [Kind in TaskKind]: (task: Task<Kind>) => TaskResult<Kind> | Promise<TaskResult<Kind>>;
};

const HANDLERS: Handlers = {
  start: (): object => ({}),
  calibrate,
  inspect,
  probe: estimate,
  verify,
  list,
  count,
  time,
  timeControl,
  sweepRange,
  proveRanges,
};

/** How V8 refuses one allocation that is too large. */
const TOO_LARGE =
  /Invalid (typed )?array (buffer )?length: \d{9}|allocation failed|maximum size exceeded/i;

export default async function perform<Kind extends TaskKind>(
  task: Task<Kind>,
): Promise<Answer<TaskResult<Kind>>> {
  try {
    return { ok: true, value: await HANDLERS[task.kind](task) };
  } catch (error) {
    const message = messageOf(error);
    if (error instanceof Fault) return { ok: false, cause: "fault", reason: message };
    if (TOO_LARGE.test(message))
      return { ok: false, cause: "memory", reason: `runs out of memory: ${message}` };
    return {
      ok: false,
      cause: "fault",
      reason: `throws ${error instanceof Error ? `${error.name}: ` : ""}${message}`,
    };
  }
}
