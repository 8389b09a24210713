import { rankedSizes, rankingAt } from "../results/queries.js";
import type { Claim, SubjectFacts, Timing } from "../results/schema.js";
import { speedRatio } from "../statistics/rate.js";

/** A claim that one algorithm is as fast as the best of some rivals. */
interface SpeedClaim extends Pick<Claim, "id" | "source" | "statement" | "formula"> {
  readonly algorithm: string;
  isRival(facts: SubjectFacts): boolean;
}

/** The sources speak of algorithms, so tuned kernels and users' modules stay out of it. */
const isLiteral = ({ group }: SubjectFacts): boolean => group === "papers" || group === "classic";

export const SPEED_CLAIMS: readonly SpeedClaim[] = [
  {
    id: "heap-fastest",
    source: "Theory Workshop, last paragraph",
    statement: "Heap's algorithm is the fastest.",
    formula: "rate of heap ÷ rate of the fastest other literal kernel",
    algorithm: "heap",
    isRival: (facts: SubjectFacts): boolean => isLiteral(facts) && !facts.id.startsWith("heap"),
  },
  {
    id: "gs-as-fast",
    source: "Gburzyński and Salwicki, abstract",
    statement: "Procedure G is no less efficient than the best known algorithms.",
    formula: "rate of gs-list ÷ rate of the fastest other literal kernel",
    algorithm: "gs-list",
    isRival: (facts: SubjectFacts): boolean => isLiteral(facts) && !facts.id.startsWith("gs-"),
  },
  {
    id: "baruchel-comparable",
    source: "Baruchel 2025, §6",
    statement: "The list algorithm is about as fast as classical recursive algorithms on arrays.",
    formula: "rate of baruchel-list ÷ rate of the fastest of backtracking and the recursive twins",
    algorithm: "baruchel-list",
    isRival: (facts: SubjectFacts): boolean =>
      facts.recursiveTwinOf !== undefined || facts.id === "backtracking",
  },
];

/** The measured ratio at the largest size that has both sides. No ratio makes it true or false. */
export function judgeSpeed(
  claim: SpeedClaim,
  timings: readonly Timing[],
  algorithms: readonly SubjectFacts[],
): Claim {
  const { algorithm, isRival, ...wording } = claim;
  const unmeasured: Claim = {
    ...wording,
    verdict: "machine-dependent",
    expected: 1,
    finding: `not measured: needs ${algorithm} and a rival`,
    contradicted: false,
    points: [],
  };
  const rivals = algorithms.filter(isRival).map(({ id }) => id);
  for (const n of rankedSizes(timings).reverse()) {
    const ranking = rankingAt(timings, n);
    const own = ranking.find((timing) => timing.algorithm === algorithm);
    const rival = ranking.find((timing) => rivals.includes(timing.algorithm));
    if (!own || !rival) continue;
    const { ratio, ci95 } = speedRatio(own, rival);
    const [figure, low, high] = [ratio, ...ci95].map((value) => value.toFixed(2));
    return {
      ...unmeasured,
      measured: ratio,
      ci95,
      n,
      finding: `${figure}× (${low}–${high}) the rate of ${rival.algorithm}`,
    };
  }
  return unmeasured;
}
