import { expect, test } from "vitest";
import { seeded } from "../fixtures/random.js";
import { planFor, simulate } from "../fixtures/simulation.js";
import { compare } from "./compare.js";

const random = seeded(7);
const plan = await planFor({ algorithms: ["classic"] });

/** Isolates scatter by 2%, and a whole run by 0.5%. */
function noisyRun({ slower = {}, machine = 1, failing } = {}, ownPlan = plan) {
  const luck = Math.exp(0.005 * random.normal());
  return simulate(ownPlan, ({ kind, source }) => {
    if (kind !== "time") return { calibrationNs: machine };
    if (source.id === failing) return { failure: { cause: "fault", reason: "throws" } };
    return {
      calibrationNs: machine,
      nsPerPermutation:
        2 * luck * machine * (slower[source.id] ?? 1) * Math.exp(0.02 * random.normal()),
    };
  });
}

const verdictOf = ({ cases }, id) => cases.find(({ algorithm }) => algorithm === id);

test("unchanged code is no regression, and 15% more time is one", async () => {
  let [falseAlarms, found] = [0, 0];
  for (let pair = 0; pair < 40; pair++) {
    const before = await noisyRun();
    if (compare(before, await noisyRun(), 0).regressed) falseAlarms++;
    if (
      verdictOf(compare(before, await noisyRun({ slower: { zaks: 1.15 } }), 5), "zaks").regression
    )
      found++;
  }
  expect(falseAlarms).toBeLessThanOrEqual(2);
  expect(found).toBeGreaterThanOrEqual(38);
});

test("the threshold decides what is a regression, not what is slower", async () => {
  const comparison = compare(
    await noisyRun(),
    await noisyRun({ slower: { zaks: 1.25, ives: 0.5 } }),
    30,
  );
  expect(verdictOf(comparison, "zaks")).toMatchObject({ verdict: "slower", regression: false });
  expect(verdictOf(comparison, "ives").verdict).toBe("faster");
  expect(verdictOf(comparison, "ives").ratio).toBeCloseTo(2, 0);
  expect(comparison.regressed).toBe(false);
});

test("a slower machine is not slower code, but hides no large loss", async () => {
  const comparison = compare(
    await noisyRun(),
    await noisyRun({ machine: 1.2, slower: { zaks: 2 } }),
    5,
  );
  expect(
    comparison.cases.filter(({ regression }) => regression).map(({ algorithm }) => algorithm),
  ).toEqual(["zaks"]);
  expect(comparison.warnings.join()).toMatch("own speed changed");
});

test("a case that now fails is a regression, and those on one side are listed", async () => {
  const after = await noisyRun(
    { failing: "zaks" },
    await planFor({ algorithms: ["zaks", "heap", "wells"] }),
  );
  const comparison = compare(
    await noisyRun({}, await planFor({ algorithms: ["zaks", "ives", "wells"] })),
    after,
    5,
  );
  expect(comparison).toMatchObject({
    regressed: true,
    broken: [{ algorithm: "zaks", status: "failed" }],
    onlyInOld: [{ algorithm: "ives", n: 8 }],
    onlyInNew: [{ algorithm: "heap", n: 8 }],
  });
});

test("another machine, runtime or consumer is warned of", async () => {
  const before = await noisyRun();
  const after = {
    ...before,
    machine: { ...before.machine, cpu: "Z80", node: "99" },
    settings: { ...before.settings, consumer: "scan" },
  };
  expect(compare(before, after, 5).warnings.map((warning) => warning.split(" ")[1])).toEqual([
    "machine",
    "runtime",
    "consumer",
  ]);
});
