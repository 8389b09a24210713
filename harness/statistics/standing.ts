import type { Interval, RankedTiming } from "../results/schema.js";

interface Rival {
  readonly algorithm: string;
  readonly ci95: Interval;
}

/**
 * Cases whose intervals overlap are tied. A tie does not carry over from one pair to the next, so
 * a case gets the range of places that it may hold.
 */
export function standingOf(
  own: Rival,
  field: readonly Rival[],
): Pick<RankedTiming, "rank" | "tiedWith"> {
  const others = field.filter((rival) => rival.algorithm !== own.algorithm);
  const faster = others.filter((rival) => rival.ci95[0] > own.ci95[1]);
  const tied = others.filter(
    (rival) => rival.ci95[0] <= own.ci95[1] && rival.ci95[1] >= own.ci95[0],
  );
  return {
    rank: [faster.length + 1, faster.length + 1 + tied.length],
    tiedWith: tied.map((rival) => rival.algorithm),
  };
}
