import { getKernel } from "../../algorithms/catalogue.js";
import { allocateCells, setIdentity } from "../../algorithms/core/cells.js";
import { factorial } from "../../algorithms/core/factorial.js";
import type { VisitElements } from "../../algorithms/core/layout.js";
import { createConsumer } from "./consumers.js";
import type { Workload } from "./sampler.js";
import type { Task } from "./tasks.js";

const CONTROL_STEPS = 40_320;

/** The consumer alone, on an array that never changes. It is shown, and never subtracted. */
function emptyLoop({ consumer, n }: Task<"timeControl">): Workload {
  const cells = allocateCells(n);
  setIdentity(cells);
  const { visit } = createConsumer(consumer, "array", n);
  function sweep(consume: VisitElements): void {
    for (let i = 0; i < CONTROL_STEPS; i++) consume(cells);
  }
  return { sweep, visit, steps: CONTROL_STEPS };
}

function fill({ control, algorithm, n }: Task<"timeControl">): Workload {
  const filler = getKernel(algorithm).createBlockFiller?.(n);
  if (!filler) throw new Error(`${algorithm} fills no blocks`);
  const { block, blocksPerEnumeration, fillAll } = filler;
  function fillWithConstant(): void {
    for (let i = 0; i < blocksPerEnumeration; i++) block.fill(1);
  }
  return {
    sweep: control === "block-fill" ? fillAll : fillWithConstant,
    visit: (): void => {},
    steps: factorial(n),
  };
}

export function createControl(task: Task<"timeControl">): Workload {
  return task.control === "empty-loop" ? emptyLoop(task) : fill(task);
}
