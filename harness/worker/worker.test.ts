import { readFileSync } from "node:fs";
import { afterAll, expect, test } from "vitest";
import { catalogue } from "../../algorithms/catalogue.js";
import reference from "../../algorithms/fixtures/reference.json";
import { distFile } from "../dist-file.js";
import { createWorkerExecutor } from "../execution/worker-executor.js";

const executor = createWorkerExecutor();
afterAll(() => executor.rest());

test("only the counting build counts", () => {
  const counting = /tally\.\w+(\+\+| \+=)/;
  expect(readFileSync(distFile("worker-counting.js"), "utf8")).toMatch(counting);
  expect(readFileSync(distFile("worker.js"), "utf8")).not.toMatch(counting);
});

test.each(Object.entries(reference.algorithms))(
  "totals of %s are the reference's",
  async (id, { totalsByN }) => {
    for (const [n, totals] of Object.entries(totalsByN)) {
      const { value } = await executor.pooled(
        { kind: "count", source: { kind: "catalogue", id }, n: Number(n) },
        60,
      );
      expect(value).toMatchObject(totals);
      expect("swaps" in value).toBe("swaps" in totals);
    }
  },
);

test.each(catalogue.map(({ id, allocationFree }) => [id, allocationFree]))(
  "%s is allocation-free: %s",
  async (id, allocationFree) => {
    const slice = { warmUpMs: 20, sampleMs: 10, disturbedAboveNs: 1e9, patienceMs: 0 };
    const task = {
      kind: "time",
      source: { kind: "catalogue", id },
      n: 8,
      consumer: { name: "touch", seed: 1 },
      slice,
    };
    const bytes = async () => (await executor.alone(task, 60)).value.bytesPerPermutation;
    if (allocationFree)
      await expect.poll(bytes, { timeout: 30_000, interval: 1 }).toBeLessThan(0.01);
    else expect(await bytes()).toBeGreaterThan(10);
  },
);
