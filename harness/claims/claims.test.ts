import { expect, test } from "vitest";
import perform from "../worker/worker.js";
import { CLAIMED_ALGORITHMS, judgeClaims } from "./claims.js";

const MAX_N = 8;
const counts = [];
for (const id of CLAIMED_ALGORITHMS) {
  for (let n = 1; n <= MAX_N; n++) {
    const { value } = await perform({ kind: "count", source: { kind: "catalogue", id }, n });
    counts.push({ algorithm: id, n, ...value });
  }
}

function judge(given) {
  const claims = judgeClaims({
    command: "claims",
    settings: { claimsMaxN: MAX_N },
    algorithms: [],
    timings: [],
    counts: given,
  });
  return Object.fromEntries(claims.map((claim) => [claim.id, claim]));
}

test("nine exact claims are reproduced, and two differ from their sources", () => {
  const claims = Object.values(judge(counts));
  expect(claims.length).toBe(11);
  expect(claims.filter(({ verdict }) => verdict === "differs").map(({ id }) => id)).toEqual([
    "baruchel-adjacent-share",
    "backtracking-swaps",
  ]);
  expect(claims.filter(({ contradicted }) => contradicted)).toEqual([]);
});

test.each([
  ["gs-essential-calls", 69_281 / 40_320, Math.E - 1],
  ["baruchel-distance", 44_381 / 40_319, 1.100759669],
  ["baruchel-adjacent-share", 38_466 / 40_319, 0.954040711],
  ["backtracking-swaps", 138_560 / 40_320, 2 * (Math.E - 1)],
])("%s has the figure of n = 8, and its limit", (id, measured, limit) => {
  expect(judge(counts)[id].measured).toBe(measured);
  expect(judge(counts)[id].limit).toBeCloseTo(limit, 8);
});

test("one count that is off by one contradicts its formula", () => {
  const tampered = counts.map((count) =>
    count.algorithm === "gs-basic" && count.n === 3 ? { ...count, essentialCalls: 11 } : count,
  );
  expect(judge(tampered)["gs-essential-calls"]).toMatchObject({
    verdict: "differs",
    contradicted: true,
    finding: "gs-basic counts 11 at n = 3, where the formula gives 10",
  });
});

test("no claim is judged on part of its counts", () => {
  expect(
    judge(counts.filter(({ algorithm, n }) => algorithm !== "dijkstra" || n < MAX_N)),
  ).not.toHaveProperty("dijkstra-adjacent");
});
