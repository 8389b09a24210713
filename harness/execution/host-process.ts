import { type ChildProcess, fork } from "node:child_process";
import { distFile } from "../dist-file.js";
import type { Failure, Task, TaskKind } from "../worker/tasks.js";
import type { Outcome } from "./executor.js";
import { OUT_OF_MEMORY, type Reply, type Request } from "./protocol.js";

const KEPT_OUTPUT = 4096;

/** Within the largest delay that a timer takes. */
export function timeoutMs(seconds: number): number {
  return Math.min(Math.ceil(seconds * 1000), 2 ** 31 - 1);
}

export function timedOut(seconds: number): Failure {
  return {
    cause: "timeout",
    reason: `timed out after ${seconds} s: it may loop for ever; if it is only slow, raise --timeout`,
  };
}

/** One host process, seen from the command. A task that fails alone, or times out, ends it. */
export class HostProcess {
  readonly #child: ChildProcess;
  readonly #exited: Promise<void>;
  readonly #waiting: Map<number, (reply: Reply) => void> = new Map();
  #nextId = 0;
  #output = "";
  #isEnded = false;

  constructor() {
    this.#child = fork(distFile("host.js"), {
      execArgv: [],
      stdio: ["ignore", "pipe", "pipe", "ipc"],
    });
    for (const stream of [this.#child.stdout, this.#child.stderr]) {
      stream?.on("data", (chunk: Buffer) => {
        if (this.#output.length < KEPT_OUTPUT)
          this.#output += chunk.toString("utf8", 0, KEPT_OUTPUT);
      });
    }
    this.#child.on("message", (reply: Reply) => this.#waiting.get(reply.id)?.(reply));
    this.#exited = new Promise((resolve) => {
      const onGone = (how: unknown): void => {
        this.#failAll(
          /out of memory|invalid (array|table|size)|allocation fail/i.test(this.#output)
            ? OUT_OF_MEMORY
            : { cause: "fault", reason: `crashes its process (${how})` },
        );
        resolve();
      };
      this.#child.on("exit", (code, signal) => setImmediate(onGone, signal ?? `exit code ${code}`));
      this.#child.on("error", onGone);
    });
  }

  get isEnded(): boolean {
    return this.#isEnded;
  }

  #failAll(failure: Failure): void {
    this.#isEnded = true;
    this.#output = "";
    for (const [id, settle] of this.#waiting)
      settle({ id, answer: { ok: false, ...failure }, otherLoad: 0 });
  }

  async run<Kind extends TaskKind>(
    task: Task<Kind>,
    timeoutSeconds: number,
    poolThreads?: number,
  ): Promise<Outcome<Kind>> {
    const id = this.#nextId++;
    const timer = setTimeout(
      () => this.#failAll(timedOut(timeoutSeconds)),
      timeoutMs(timeoutSeconds),
    );
    const { answer, otherLoad } = await new Promise<Reply>((settle) => {
      this.#waiting.set(id, settle);
      // A send can only fail with the process gone, and its exit settles the task.
      this.#child.send({ id, task: task as Task, poolThreads } satisfies Request, () => {});
    });
    clearTimeout(timer);
    this.#waiting.delete(id);
    const printed = this.#output;
    this.#output = "";
    if (this.#isEnded || (!answer.ok && poolThreads === undefined)) await this.end();
    return { ...answer, otherLoad, printed } as Outcome<Kind>;
  }

  async end(): Promise<void> {
    this.#isEnded = true;
    this.#child.kill("SIGKILL");
    await this.#exited;
    // A process that the user's code started may still hold these open.
    this.#child.stdout?.destroy();
    this.#child.stderr?.destroy();
  }
}
