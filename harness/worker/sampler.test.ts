import { expect, test } from "vitest";
import { sample } from "./sampler.js";
import { condense, takeHalves } from "./takes.js";

const SLICE = {
  warmUpMs: 10,
  sampleMs: 40,
  disturbedAboveNs: Number.POSITIVE_INFINITY,
  patienceMs: 0,
};

/** Samples a sweep of 1000 steps on a clock that only the sweep moves. */
function sampleCosts(millisecondsOfCall) {
  let [clock, calls] = [0, 0];
  function sweep() {
    clock += millisecondsOfCall(calls++);
  }
  return sample({ sweep, visit() {}, steps: 1000 }, SLICE, () => clock);
}

test("slow first calls are warm-up, however long they take", () => {
  const { samples } = sampleCosts((call) => (call < 2 ? 30 : 3));
  expect(new Set(samples)).toEqual(new Set([3000]));
});

test("tiny sweeps are batched, so that samples stay few", () => {
  const { samples, nsPerPermutation } = sampleCosts(() => 0.0001);
  expect(samples.length).toBeLessThanOrEqual(42);
  expect(nsPerPermutation).toBeCloseTo(0.1, 4);
});

function scripted(takes, slice) {
  let clock = 0;
  function take() {
    const [ns, calibrationNs] = takes[Math.min(clock++, takes.length - 1)];
    return { samples: [ns], calibrationNs };
  }
  const [early, late] = takeHalves(take, { ...SLICE, ...slice }, () => clock);
  return { ...condense(early, late, 0), takes: clock };
}

test("a plateau that ends during sampling is dropped", () => {
  expect(
    scripted([
      [5, 1],
      [3, 1],
    ]),
  ).toMatchObject({ samples: [3, 3], drift: 1 });
});

test("code that slows down shows as drift, and a machine that slows down does not", () => {
  expect(
    scripted([
      [4, 1],
      [5, 1],
    ]).drift,
  ).toBe(1.25);
  expect(
    scripted([
      [4, 1],
      [5, 1.3],
    ]).drift,
  ).toBeUndefined();
});

test("disturbed takes are repeated, but only while patience lasts", () => {
  const patient = { disturbedAboveNs: 1.1, patienceMs: 5 };
  expect(
    scripted(
      [
        [6, 1.5],
        [6, 1.5],
        [4, 1],
      ],
      patient,
    ),
  ).toMatchObject({ samples: [4, 4], calibrationNs: 1 });
  expect(scripted([[6, 1.5]], patient)).toMatchObject({ calibrationNs: 1.5, takes: 7 });
});
