import { afterAll, expect, test, vi } from "vitest";
import { scratchFolder } from "../../scripts/fixtures/scratch.js";
import { createWorkerExecutor } from "../execution/worker-executor.js";
import { shortestTour } from "../worker/distances.js";
import { withNative } from "./native-executor.js";
import { planPeers } from "./plan-peers.js";

const { root } = scratchFolder();
const executor = withNative(createWorkerExecutor(), new AbortController().signal);
afterAll(() => executor.rest());

const { plan } = await planPeers({ algorithms: [] }, root);

test("the development dependencies are all found", () => {
  expect(plan.subjects.map(({ facts }) => facts.id)).toEqual(
    expect.arrayContaining(["js-combinatorics", "obliterator", "generatorics", "permutation-sjt"]),
  );
});

test.each(plan.subjects.map(({ facts, source }) => [facts.id, source]))(
  "%s passes the verifier, and finds the shortest tour",
  async (_id, source) => {
    expect(await executor.alone({ kind: "verify", source, n: 7 }, 60)).toMatchObject({ ok: true });
    const slice = { warmUpMs: 1, sampleMs: 2, disturbedAboveNs: 1e9, patienceMs: 0 };
    const { value } = await executor.alone(
      { kind: "time", source, n: 6, consumer: { name: "tour", seed: 9 }, slice },
      60,
    );
    expect(value.tourLength).toBe(shortestTour(6, 9));
  },
);

test("without a compiler it says so, and goes on", async () => {
  vi.stubEnv("CXX", "no-such-compiler");
  const without = await planPeers({}, root);
  vi.unstubAllEnvs();
  expect(without.notes.join()).toContain("no C++ compiler found");
  expect(new Set(without.plan.subjects.map(({ facts }) => facts.group))).toEqual(
    new Set(["tuned", "papers", "npm"]),
  );
});
