import type { Spec } from "./spec.js";
import { wrap } from "./wrap.js";

/** A scale fixed in advance, so that labels can be laid out in pixels before Vega runs. */
export interface Axis {
  readonly title: string;
  readonly type: "linear" | "log";
  readonly domain: readonly [number, number];
  readonly ticks: readonly number[];
  /** One for each tick, in place of its number. They go into an expression: no user's text. */
  readonly labels?: readonly string[];
}

/** The room that a y axis takes, left of its plot. */
export const AXIS_GUTTER = 56;

/** How far along the axis a value lies, from 0 to 1. */
export function shareOf({ type, domain: [low, high] }: Axis, value: number): number {
  return type === "log"
    ? Math.log(value / low) / Math.log(high / low)
    : (value - low) / (high - low);
}

export function valueAt({ type, domain: [low, high] }: Axis, share: number): number {
  return Number(
    (type === "log" ? low * (high / low) ** share : low + (high - low) * share).toPrecision(6),
  );
}

export function logAxis(title: string, values: readonly number[], margin = 1.25): Axis {
  const domain = [Math.min(...values) / margin, Math.max(...values) * margin] as const;
  const [first, last] = domain.map((end) => Math.floor(Math.log10(end)));
  const ticksOf = (digits: readonly number[]): number[] =>
    Array.from({ length: last - first + 1 }, (_, decade) =>
      digits.map((digit) => Number(`${digit}e${first + decade}`)),
    )
      .flat()
      .filter((tick) => tick >= domain[0] && tick <= domain[1]);
  const choices = [
    [1],
    [1, 2, 5],
    [1, 1.5, 2, 3, 5, 7],
    [1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 7, 8, 9],
  ].map(ticksOf);
  return {
    title,
    type: "log",
    domain,
    ticks: choices.find((ticks) => ticks.length >= 4) ?? choices[3],
  };
}

/** From zero, with at most about this many round steps. */
export function zeroAxis(title: string, high: number, steps: number): Axis {
  const unit = 10 ** Math.floor(Math.log10(high / steps));
  const step = unit * ([1, 2, 5].find((factor) => factor * unit * steps >= high) ?? 10);
  const ticks = Array.from({ length: Math.floor(high / step) + 1 }, (_, i) =>
    Number((i * step).toPrecision(6)),
  );
  return { title, type: "linear", domain: [0, high], ticks };
}

/** For n, or any small whole numbers. */
export function wholeAxis(title: string, values: readonly number[]): Axis {
  const ticks = [...new Set(values)].sort((a, b) => a - b);
  const [low, high] = [ticks[0], ticks[ticks.length - 1]];
  const margin = (high - low) * 0.04 || 0.5;
  return { title, type: "linear", domain: [low - margin, high + margin], ticks };
}

export const SIZE_TITLE = "n (elements)";

/** The encoding of one channel, on an axis of this length. */
export function encode(
  channel: "x" | "y",
  field: string,
  axis: Axis,
  length: number,
  style: Spec = {},
): Spec {
  const { type, domain, ticks, labels } = axis;
  const labelExpr = labels
    ? `${JSON.stringify(labels)}[indexof(${JSON.stringify(ticks)}, datum.value)]`
    : "format(datum.value, '~f')";
  const placing =
    channel === "x"
      ? { labelOverlap: "parity", labelSeparation: 4 }
      : { labelOverlap: "greedy", minExtent: 32 };
  return {
    field,
    type: "quantitative",
    scale: { type, domain, nice: false, ...(type === "linear" && { zero: false }) },
    axis: {
      title: wrap(axis.title, length + 10),
      values: ticks,
      // Or Vega thins the values to its own idea of their number.
      tickCount: 2 * ticks.length + 2,
      labelExpr,
      ...placing,
      ...style,
    },
  };
}
