import type { ConsumerName, Control, Count, Isolate } from "../results/schema.js";

/** Where a worker finds the code to run. */
export type CodeSource =
  | { readonly kind: "catalogue"; readonly id: string }
  | { readonly kind: "module"; readonly url: string }
  | { readonly kind: "native"; readonly program: string; readonly name: string };

export interface Slice {
  readonly warmUpMs: number;
  readonly sampleMs: number;
  /** Samples with a calibration above this are taken again, for up to `patienceMs` in all. */
  readonly disturbedAboveNs: number;
  readonly patienceMs: number;
}

export interface ConsumerChoice {
  readonly name: ConsumerName;
  readonly seed: number;
}

export type Samples = Omit<Isolate, "round" | "counted" | "otherLoad"> & {
  readonly tourLength?: number;
};

interface Case {
  readonly source: CodeSource;
  readonly n: number;
}

/** Ranks as doubles, which are exact as far as any run can get. */
export interface RangeOfRanks {
  readonly algorithm: string;
  readonly n: number;
  readonly from: number;
  readonly count: number;
}

/** Each kind of task, with what it is given and what it gives back. */
interface TaskTable {
  start: [object, object];
  calibrate: [{ readonly milliseconds: number }, Pick<Isolate, "calibrationNs">];
  inspect: [{ readonly source: CodeSource }, { readonly unusable?: string }];
  probe: [Case, { readonly nsPerPermutation: number }];
  verify: [Case, object];
  list: [Case, { readonly permutations: number[][] }];
  count: [Case, Omit<Count, "algorithm" | "n">];
  time: [Case & { readonly consumer: ConsumerChoice; readonly slice: Slice }, Samples];
  timeControl: [
    Pick<Control, "algorithm" | "n"> & {
      readonly control: Control["kind"];
      readonly consumer: ConsumerChoice;
      readonly slice: Slice;
    },
    Samples,
  ];
  sweepRange: [
    RangeOfRanks & { readonly consumer: ConsumerChoice },
    { readonly tourLength?: number },
  ];
  proveRanges: [{ readonly ranges: readonly RangeOfRanks[] }, { readonly visits: number }];
}

export type TaskKind = keyof TaskTable;
export type Task<Kind extends TaskKind = TaskKind> = {
  [K in Kind]: { readonly kind: K } & TaskTable[K][0];
}[Kind];
export type TaskResult<Kind extends TaskKind> = TaskTable[Kind][1];

export interface Failure {
  /** `fault`: the code is wrong. The others are limits that a smaller n may stay within. */
  readonly cause: "fault" | "memory" | "timeout";
  readonly reason: string;
}

export type Answer<Value> =
  ({ readonly ok: true } & { readonly value: Value }) | ({ readonly ok: false } & Failure);
