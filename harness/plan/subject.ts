import type { Kernel } from "../../algorithms/core/algorithm.js";
import { inArrayForm } from "../../algorithms/core/layout.js";
import type { SubjectFacts } from "../results/schema.js";
import type { CodeSource, Failure } from "../worker/tasks.js";

/** Something to measure: a kernel, a user's module, an npm package or a native program. */
export interface Subject {
  readonly facts: SubjectFacts;
  readonly source: CodeSource;
  /** Larger sizes are skipped, for this reason. */
  readonly limit?: { readonly maxN: number; readonly reason: string };
  /** Set where a module failed as it loaded. */
  readonly failure?: Failure;
}

export function kernelSubject(kernel: Kernel): Subject {
  const { id, name, group, source, order, allocationFree, tunes, recursiveTwinOf, maxN } = kernel;
  const orderOf4: number[][] = [];
  kernel.create(4)(
    inArrayForm(kernel.layout, 4, (elements) => orderOf4.push(Array.from(elements))),
  );
  return {
    facts: { id, name, group, source, order, allocationFree, tunes, recursiveTwinOf, orderOf4 },
    source: { kind: "catalogue", id },
    limit: { maxN, reason: `takes n up to ${maxN}` },
  };
}
