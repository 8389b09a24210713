import type { Spec } from "../charts/spec.js";
import { checkpoint } from "../checkpoint.js";
import { renderSvg } from "../render/svg.js";
import { type Run, runWithClaims } from "../runs.js";
import { callsPerPermutation } from "./calls-per-permutation.js";
import { type Figure, specOf } from "./figure.js";
import { operations } from "./operations.js";
import { recursionPairs, tuningPairs } from "./pairs.js";
import { ringing } from "./ringing.js";
import { speedAgainstMoves } from "./speed-against-moves.js";
import { speedUp } from "./speed-up.js";
import { stepDistance } from "./step-distance.js";
import { stepDistribution } from "./step-distribution.js";
import { throughput } from "./throughput.js";
import { throughputByN } from "./throughput-by-n.js";
import { timeToEnumerate } from "./time-to-enumerate.js";

export const FIGURES: readonly Figure[] = [
  callsPerPermutation,
  stepDistance,
  stepDistribution,
  operations,
  throughput,
  speedUp,
  throughputByN,
  tuningPairs,
  recursionPairs,
  speedAgainstMoves,
  timeToEnumerate,
  ringing,
];

export interface Rendered {
  readonly figure: Figure;
  readonly width: number;
  readonly spec: Spec;
  /** Without its font. */
  readonly svg: string;
}

/** Every figure that the runs have the data for. */
export async function renderFigures(
  runs: readonly Run[],
  width: number,
  signal?: AbortSignal,
): Promise<Rendered[]> {
  const rendered: Rendered[] = [];
  for (const figure of FIGURES) {
    await checkpoint(signal);
    const spec = specOf(figure, figure.kind === "claim" ? [runWithClaims(runs)] : runs, width);
    if (spec) rendered.push({ figure, width, spec, svg: await renderSvg(spec, width) });
  }
  return rendered;
}
