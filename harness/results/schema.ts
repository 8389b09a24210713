import { z } from "zod";

/** The format of results.json; docs/results-format.md explains each field. */
export const SCHEMA_VERSION = 1;

const size = z.int().min(1).max(20);
const total = z.number().nonnegative();
const positive = z.number().positive();
const interval = z.tuple([positive, positive]);

const machine = z.object({
  cpu: z.string(),
  cores: z.int().positive(),
  memoryGiB: total,
  os: z.string(),
  node: z.string(),
  v8: z.string(),
  compiler: z.string().optional(),
});

const settings = z.object({
  algorithms: z.array(z.string()),
  modules: z.array(z.string()),
  sizes: z.array(size),
  quick: z.boolean(),
  consumer: z.enum(["touch", "scan", "tour"]),
  seed: z.int(),
  label: z.string().optional(),
  timeoutSeconds: positive,
  /** The least for each case. */
  isolates: z.int(),
  /** 0 where the exact claims were not run. */
  claimsMaxN: z.int(),
});

const subject = z.object({
  id: z.string(),
  name: z.string(),
  group: z.enum(["papers", "tuned", "classic", "module", "npm", "native"]),
  source: z.string(),
  order: z.string().optional(),
  allocationFree: z.boolean().optional(),
  tunes: z.string().optional(),
  recursiveTwinOf: z.string().optional(),
  fingerprint: z.string().optional(),
  orderOf4: z.array(z.array(z.int()).length(4)).length(24).optional(),
});

const isolate = z.object({
  round: z.int(),
  nsPerPermutation: positive,
  samples: z.array(positive).min(1),
  /** The later samples' time over the earlier samples', where both were equally disturbed. */
  drift: positive.optional(),
  bytesPerPermutation: total,
  /** The calibration loop's time a step, in the isolate's quietest stretch. */
  calibrationNs: positive,
  /** Whether the case's figures rest on it. The calibration alone decides that. */
  counted: z.boolean(),
  /** How many cores other programs kept busy meanwhile. */
  otherLoad: z.number(),
});

const timedCase = { algorithm: z.string(), n: size, isolates: z.array(isolate) };

const rate = {
  permutationsPerSecond: positive,
  ci95: interval,
  nsPerPermutation: positive,
  nsCi95: interval,
  degreesOfFreedom: z.int().positive(),
  bytesPerPermutation: total,
};

const rankedTiming = z.object({
  ...timedCase,
  status: z.literal("ok"),
  ...rate,
  /** The best and the worst place that the intervals allow, among the cases of this n. */
  rank: z.tuple([z.int(), z.int()]),
  tiedWith: z.array(z.string()),
  verified: z.enum(["permutations", "count"]),
  tourLength: total.optional(),
});

const unrankedTiming = z.object({
  ...timedCase,
  status: z.enum(["failed", "timeout", "skipped"]),
  reason: z.string(),
  /** The run stopped before the case had an interval; `--resume` goes on with it. */
  unfinished: z.boolean().optional(),
});

const control = z.object({
  ...timedCase,
  kind: z.enum(["empty-loop", "block-fill", "constant-fill"]),
  rate: z.object(rate).optional(),
});

const ratio = z.object({
  algorithm: z.string(),
  baseline: z.string(),
  n: size,
  ratio: positive,
  ci95: interval,
});

const count = z.object({
  algorithm: z.string(),
  n: size,
  permutations: positive,
  swaps: total.optional(),
  moves: total.optional(),
  linkWrites: total.optional(),
  calls: total.optional(),
  essentialCalls: total.optional(),
  loopTurns: total.optional(),
  kendallTau: total,
  hamming: total,
  adjacentSteps: total,
  kendallTauHistogram: z.array(total),
  singleLeftMoves: total,
  closingKendallTau: total,
  reversalRank: total,
});

const uncounted = z.object({
  algorithm: z.string(),
  n: size,
  status: unrankedTiming.shape.status,
  reason: z.string(),
});

const claimPoint = z.object({
  algorithm: z.string(),
  n: size,
  total,
  formulaTotal: total,
  measured: total.optional(),
  formula: total.optional(),
});

const claimFigure = z.union([z.number(), z.array(z.number())]);

const claim = z.object({
  id: z.string(),
  verdict: z.enum(["reproduced", "differs", "machine-dependent"]),
  measured: claimFigure.optional(),
  expected: claimFigure,
  ci95: interval.optional(),
  n: size.optional(),
  source: z.string(),
  statement: z.string(),
  formula: z.string(),
  finding: z.string(),
  limit: z.number().optional(),
  /** A count that contradicts its exact formula: a fault here, not in the source. */
  contradicted: z.boolean(),
  points: z.array(claimPoint),
});

const warning = z.object({
  kind: z.enum(["busy-machine", "drift", "two-speeds", "small-n", "allocates", "prints"]),
  message: z.string(),
});

const scaling = z.object({
  algorithm: z.string(),
  n: size,
  workers: z.int().positive(),
  /** As counted by the workers. */
  permutations: positive,
  coverage: z.enum(["permutations", "ranges"]),
  permutationsPerSecond: positive,
  ci95: interval,
  samples: z.array(positive),
  speedUp: positive,
  speedUpCi95: interval,
  processes: z
    .object({
      permutationsPerSecond: positive,
      ci95: interval,
      samples: z.array(positive),
      efficiency: positive,
      efficiencyCi95: interval,
    })
    .optional(),
});

export const resultsSchema = z.object({
  schemaVersion: z.literal(SCHEMA_VERSION),
  command: z.enum(["bench", "peers", "count", "claims", "scale"]),
  complete: z.boolean(),
  startedAt: z.string(),
  machine,
  code: z.object({ version: z.string(), commit: z.string(), fingerprint: z.string() }),
  settings,
  algorithms: z.array(subject),
  timings: z.array(z.discriminatedUnion("status", [rankedTiming, unrankedTiming])),
  controls: z.array(control),
  ratios: z.array(ratio),
  counts: z.array(count),
  uncounted: z.array(uncounted),
  claims: z.array(claim),
  scaling: z.array(scaling),
  warnings: z.array(warning),
});

export type Results = z.infer<typeof resultsSchema>;
export type Machine = Results["machine"];
export type Settings = Results["settings"];
export type ConsumerName = Settings["consumer"];
export type SubjectFacts = Results["algorithms"][number];
export type Timing = Results["timings"][number];
export type RankedTiming = Extract<Timing, { status: "ok" }>;
export type Isolate = Timing["isolates"][number];
export type Control = Results["controls"][number];
export type Rate = NonNullable<Control["rate"]>;
export type Interval = Rate["ci95"];
export type Ratio = Results["ratios"][number];
export type Count = Results["counts"][number];
export type Uncounted = Results["uncounted"][number];
export type Claim = Results["claims"][number];
export type ClaimPoint = Claim["points"][number];
export type Scaling = Results["scaling"][number];
export type Warning = Results["warnings"][number];
