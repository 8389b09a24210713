import { expect, test } from "vitest";
import { seeded } from "../fixtures/random.js";
import { effortOf } from "../plan/effort.js";
import { needOf } from "../run/rounds.js";
import { disturbanceLimit, markCounted } from "./disturbance.js";
import { divide, estimate, intervalOf } from "./estimate.js";
import { rateOf } from "./rate.js";
import { standingOf } from "./standing.js";
import { twoSpeeds } from "./two-speeds.js";

const TRIALS = 4000;

function coverage(truth, interval) {
  const covered = Array.from({ length: TRIALS }, interval).filter(
    ([low, high]) => low <= truth && truth <= high,
  );
  return covered.length / TRIALS;
}

const draws = (random, count, centre, spread) =>
  Array.from({ length: count }, () => centre * Math.exp(spread * random.normal()));
const isolate = (nsPerPermutation, calibrationNs = 1) => ({
  nsPerPermutation,
  calibrationNs,
  bytesPerPermutation: 0,
  counted: true,
});

test("below five values, the interval is Student's, as in the tables", () => {
  const [low, high] = intervalOf(estimate([1, 2, 3].map(Math.exp)));
  expect(Math.log(low)).toBeCloseTo(2 - 4.3027 / Math.sqrt(3), 3);
  expect(Math.log(high)).toBeCloseTo(2 + 4.3027 / Math.sqrt(3), 3);
});

test.each([2, 3, 5, 6, 10, 25])(
  "a 95% interval over %i isolates covers the truth about 95% of the time",
  (count) => {
    const random = seeded(count);
    const share = coverage(3, () => intervalOf(estimate(draws(random, count, 3, 0.05))));
    expect(share).toBeGreaterThan(0.93);
    expect(share).toBeLessThan(0.97);
  },
);

test("so does the interval of a ratio, with unequal spreads and sizes", () => {
  const random = seeded(1);
  const share = coverage(1.5, () =>
    intervalOf(divide(estimate(draws(random, 5, 3, 0.02)), estimate(draws(random, 9, 2, 0.06)))),
  );
  expect(share).toBeGreaterThan(0.93);
  expect(share).toBeLessThan(0.975);
});

test("adding isolates until the interval is narrow costs little coverage", () => {
  const random = seeded(2);
  const share = coverage(3, () => {
    const isolates = [];
    while (needOf(isolates, 2, effortOf(false)) > 1)
      isolates.push(isolate(draws(random, 1, 3, 0.015)[0]));
    return rateOf(isolates).nsCi95;
  });
  expect(share).toBeGreaterThan(0.91);
});

test("one wild isolate in five does not move the estimate", () => {
  expect(Math.exp(estimate([2, 2, 2, 2, 9]).centre)).toBeCloseTo(2, 10);
});

test("equal or wild samples give finite intervals", () => {
  const flat = estimate([2, 2, 2]);
  for (const end of [
    ...intervalOf(divide(flat, flat)),
    ...intervalOf(estimate([1, 1e6]), 0.99999),
  ]) {
    expect(end).toBeGreaterThan(0);
    expect(end).toBeLessThan(Number.POSITIVE_INFINITY);
  }
});

test("the calibration alone decides which isolates count", () => {
  const isolates = [isolate(9, 1), isolate(1, 1.5), isolate(2, 1.01), isolate(3, 1.3)];
  const counted = (atLeast) =>
    markCounted(isolates, disturbanceLimit(isolates), atLeast).map((entry) => entry.counted);
  expect(counted(2)).toEqual([true, false, true, false]);
  expect(counted(3)).toEqual([true, false, true, true]);
});

test("two speeds are told from one wide spread and from one outlier", () => {
  expect(twoSpeeds([2, 3, 2.02, 3.03, 2.01]).map((ns) => ns.toFixed(1))).toEqual(["2.0", "3.0"]);
  expect(twoSpeeds([2, 2.2, 2.4, 2.6, 2.8, 3])).toBeUndefined();
  expect(twoSpeeds([2, 2, 2, 2, 3])).toBeUndefined();
});

test("a tie does not carry over to the next pair", () => {
  const field = [
    ["a", 9, 11],
    ["b", 7, 9.5],
    ["c", 6, 8],
    ["d", 1, 2],
  ].map(([algorithm, ...ci95]) => ({ algorithm, ci95 }));
  expect(field.map((own) => standingOf(own, field))).toEqual([
    { rank: [1, 2], tiedWith: ["b"] },
    { rank: [1, 3], tiedWith: ["a", "c"] },
    { rank: [2, 3], tiedWith: ["b"] },
    { rank: [4, 4], tiedWith: [] },
  ]);
});
