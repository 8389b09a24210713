import type { Answer, Failure, Task } from "../worker/tasks.js";

export const HEAP_LIMIT_MB = 1024;
/** piscina's limit leaves out ArrayBuffers, so the host watches its own size too. */
export const PROCESS_LIMIT_MB = 1536;

export const OUT_OF_MEMORY: Failure = {
  cause: "memory",
  reason: `runs out of memory (the limit is ${HEAP_LIMIT_MB / 1024} GB); hand over each permutation as it is made, and keep none`,
};

export interface Request {
  readonly id: number;
  readonly task: Task;
  /** The size of the shared pool to run it in; absent for a fresh isolate. */
  readonly poolThreads?: number;
}

export interface Reply {
  readonly id: number;
  readonly answer: Answer<unknown>;
  readonly otherLoad: number;
}
