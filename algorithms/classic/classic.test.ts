import { describe, expect, test } from "vitest";
import { stepsOf, visitsOf } from "../fixtures/visits.js";

const same = (a, b) => a.join() === b.join();
const changedCells = (a, b) => a.flatMap((value, i) => (value === b[i] ? [] : [i]));
const rotatedLeft = (a, length) => [...a.slice(1, length), a[0], ...a.slice(length)];
const pulledToFront = (a, place) => [a[place], ...a.toSpliced(place, 1)];
const failing = (id, n, holds) =>
  stepsOf(visitsOf(id, n)).filter(([a, b], i) => !holds(a, b, i + 1));

/** The shortest prefix length k whose k! does not divide the rank: the level that steps there. */
function levelAt(rank) {
  let length = 2;
  for (let rest = rank; rest % length === 0; length++) rest /= length;
  return length;
}

describe.each([4, 5, 6, 7])("defining properties at n = %i", (n) => {
  test("wells: one swap, of neighbours unless an even prefix steps", () => {
    const holds = (a, b, rank) => {
      const [i, j, ...more] = changedCells(a, b);
      return (
        more.length === 0 && j === levelAt(rank) - 1 && (j - i === 1 || levelAt(rank) % 2 === 0)
      );
    };
    expect(failing("wells", n, holds)).toEqual([]);
  });

  test("ives: the first element walks right, and then the ends are swapped", () => {
    const holds = (a, b, rank) => {
      if (rank % (n * (n - 1)) === 0) return b[0] === 0 && b[n - 1] === n - 1;
      return same(changedCells(a, b), rank % n === 0 ? [0, n - 1] : [(rank % n) - 1, rank % n]);
    };
    expect(failing("ives", n, holds)).toEqual([]);
  });

  test("langdon: left rotations of the whole, then of ever shorter prefixes", () => {
    const holds = (a, b, rank) => {
      let cells = rotatedLeft(a, n);
      for (let length = n, rest = rank; rest % length === 0; rest /= length--)
        cells = rotatedLeft(cells, length - 1);
      return same(cells, b);
    };
    expect(failing("langdon", n, holds)).toEqual([]);
  });

  test("tompkins-paige: left rotations of ever longer prefixes", () => {
    const holds = (a, b, rank) => {
      let cells = a;
      for (let length = 2; length <= levelAt(rank); length++) cells = rotatedLeft(cells, length);
      return same(cells, b);
    };
    expect(failing("tompkins-paige", n, holds)).toEqual([]);
  });

  test("ehrlich-star: every step swaps the first cell", () => {
    expect(
      failing("ehrlich-star", n, (a, b) => changedCells(a, b).length === 2 && a[0] !== b[0]),
    ).toEqual([]);
  });

  test("zaks: every step reverses a prefix", () => {
    const holds = (a, b, rank) =>
      same([...a.slice(0, levelAt(rank)).reverse(), ...a.slice(levelAt(rank))], b);
    expect(failing("zaks", n, holds)).toEqual([]);
  });

  test("cool-lex: every step is the prefix shift that the falling prefix dictates", () => {
    const holds = (a, b) => {
      const rise = a.findIndex((value, i) => value > a[i - 1]);
      return same(pulledToFront(a, a[rise + 1] < a[rise - 1] ? rise + 1 : rise), b);
    };
    expect(failing("cool-lex", n, holds)).toEqual([]);
  });

  test("sigma-tau: every step rotates the whole or swaps the first two", () => {
    expect(
      failing("sigma-tau", n, (a, b) => same(rotatedLeft(a, n), b) || same(rotatedLeft(a, 2), b)),
    ).toEqual([]);
  });

  test("myrvold-ruskey: the paper's ranking gives back each visit's place", () => {
    function rankOf(permutation) {
      if (permutation.length === 1) return 0;
      const last = permutation.at(-1);
      const rest = permutation
        .slice(0, -1)
        .map((value) => (value === permutation.length - 1 ? last : value));
      return last + permutation.length * rankOf(rest);
    }
    expect(visitsOf("myrvold-ruskey", n).filter((visit, place) => rankOf(visit) !== place)).toEqual(
      [],
    );
  });
});
