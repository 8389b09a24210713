import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { getKernel } from "./catalogue.js";
import { bigFactorial } from "./core/factorial.js";
import { spelled, visitsOf } from "./fixtures/visits.js";
import { createRange, rank, unrank } from "./ranks.js";

const SEEDED = { seed: 1, numRuns: 60 };

const sizeAndRank = fc
  .integer({ min: 1, max: 25 })
  .chain((n) => fc.tuple(fc.constant(n), fc.bigInt(0n, bigFactorial(n) - 1n)));

describe.each(["lexicographic", "plain-changes", "heap", "baruchel-list"])("%s", (id) => {
  test("ranks are the places of the literal kernel's visits", () => {
    for (let n = 1; n <= 7; n++) {
      const visits = visitsOf(id, n);
      expect(visits.map((visit) => Number(rank(id, visit)))).toEqual(
        visits.map((_, place) => place),
      );
      expect(spelled(visits.map((_, place) => [...unrank(id, n, BigInt(place))]))).toBe(
        spelled(visits),
      );
    }
  });

  test("rank undoes unrank, far past 2^53", () => {
    fc.assert(
      fc.property(sizeAndRank, ([n, place]) => rank(id, unrank(id, n, place)) === place),
      SEEDED,
    );
  });

  test("a range visits the permutations of its ranks, wherever it starts and ends", () => {
    fc.assert(
      fc.property(sizeAndRank, fc.bigInt(0n, 130n), ([n, from], wanted) => {
        const count = wanted % (bigFactorial(n) - from + 1n);
        const ranks = [];
        createRange(id, n)(from, count, (cells) => ranks.push(rank(id, cells)));
        expect(ranks).toEqual(Array.from({ length: Number(count) }, (_, i) => from + BigInt(i)));
      }),
      SEEDED,
    );
  });

  test("a range steps over the start of every level's run", () => {
    for (let level = 4; level < 14; level++) {
      for (let step = 1n; step <= level; step++) {
        const from = step * bigFactorial(level) - 1n;
        const start = from < 700n ? 0n : from - 700n;
        const visits = [];
        createRange(id, 14)(start, from - start + 60n, (cells) => visits.push(cells.join()));
        expect(visits[Number(from - start) + 1]).toBe(unrank(id, 14, from + 1n).join());
      }
    }
  });
});

test("Baruchel's printed ranks of the reversal, §8", () => {
  const reversal = (n) => Array.from({ length: n }, (_, i) => n - 1 - i);
  const ranks = Array.from({ length: 12 }, (_, i) => rank("baruchel-list", reversal(i + 1)));
  expect(ranks.join(" ")).toBe("0 1 3 12 74 317 4167 14244 316634 1042397 35878887 115712484");
});

test("Baruchel's printed last permutation of 12, §4", () => {
  expect(unrank("baruchel-array", 12, bigFactorial(12) - 1n).join()).toBe(
    "1,4,3,5,6,7,8,9,10,11,2,0",
  );
});

test("the vector kernel is right at its largest size", () => {
  const visits = [];
  const stopAfter = (cells) => {
    if (visits.push(cells.join()) === 6000) throw new Error("enough");
  };
  expect(() => getKernel("lexicographic-simd").create(16)(stopAfter)).toThrow("enough");
  expect(visits).toEqual(
    visits.map((_, place) => unrank("lexicographic", 16, BigInt(place)).join()),
  );
});

test("bad arguments name their cause", () => {
  expect(() => rank("heap", [1, 2, 3])).toThrow("0 is missing");
  expect(() => rank("fike", [0])).toThrow("has no ranks");
  expect(() => unrank("heap", 3, 6n)).toThrow("not within 0..5");
  expect(() => createRange("heap", 4)(20n, 5n, () => {})).toThrow("not within 0..23");
});
