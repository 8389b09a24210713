import type { Answer, Task, TaskKind, TaskResult } from "../worker/tasks.js";

export type Outcome<Kind extends TaskKind> = Answer<TaskResult<Kind>> & {
  /** How many cores other programs kept busy meanwhile. */
  readonly otherLoad: number;
  /** The start of what the code printed. */
  readonly printed: string;
};

/** Runs tasks. Scheduling knows only this, so that it can be tested without a worker or a clock. */
export interface Executor {
  /** How many pooled tasks to keep under way. */
  readonly threads: number;
  /** In a fresh isolate. The caller runs nothing else meanwhile. */
  alone<Kind extends TaskKind>(task: Task<Kind>, timeoutSeconds: number): Promise<Outcome<Kind>>;
  /** In a pool of isolates that tasks share, so for the catalogue only. */
  pooled<Kind extends TaskKind>(task: Task<Kind>, timeoutSeconds: number): Promise<Outcome<Kind>>;
  /** Ends all workers. A later task starts new ones. */
  rest(): Promise<void>;
}

/** Works through the items, with up to `limit` under way at once. */
export async function forEachConcurrently<Item>(
  items: readonly Item[],
  limit: number,
  work: (item: Item) => Promise<void>,
): Promise<void> {
  const queue = [...items];
  async function drain(): Promise<void> {
    try {
      for (let item = queue.shift(); item !== undefined; item = queue.shift()) await work(item);
    } finally {
      queue.length = 0;
    }
  }
  await Promise.all(Array.from({ length: limit }, drain));
}
