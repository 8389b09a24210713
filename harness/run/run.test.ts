import { describe, expect, test } from "vitest";
import { seeded } from "../fixtures/random.js";
import { planFor, simulate } from "../fixtures/simulation.js";

const THREE = { algorithms: ["heap", "dijkstra", "zaks"] };
const newLog = () => ({ tasks: [], saves: [] });
const timedIds = ({ tasks }) =>
  tasks.filter(({ kind }) => kind === "time").map(({ source }) => source.id);
const timing = (results, id, n = 8) =>
  results.timings.find((entry) => entry.algorithm === id && entry.n === n);
const on = (kind, id, behaviour) => (task) =>
  task.kind === kind && task.source.id === id ? behaviour(task) : {};

describe("scheduling", () => {
  test("cases are verified first, then timed alone, in rounds whose order the seed fixes", async () => {
    const logs = [newLog(), newLog(), newLog()];
    for (const [i, seed] of [1, 1, 2].entries())
      await simulate(await planFor({ ...THREE, seed }), undefined, logs[i]);
    const kinds = logs[0].tasks.map(({ kind }) => kind);
    expect(kinds.lastIndexOf("verify")).toBeLessThan(kinds.indexOf("time"));
    for (const task of logs[0].tasks.filter(({ kind }) => kind === "time"))
      expect(task).toMatchObject({ mode: "alone", beside: 0 });
    const rounds = [0, 1, 2, 3, 4].map((round) =>
      timedIds(logs[0]).slice(3 * round, 3 * round + 3),
    );
    for (const round of rounds) expect(round.toSorted()).toEqual(["dijkstra", "heap", "zaks"]);
    expect(new Set(rounds.map(String)).size).toBeGreaterThan(1);
    expect(timedIds(logs[1])).toEqual(timedIds(logs[0]));
    expect(timedIds(logs[2])).not.toEqual(timedIds(logs[0]));
  });

  test("only a noisy case gets more isolates, and only within the budget", async () => {
    const random = seeded(1);
    const noisy = (seconds) =>
      on("time", "zaks", () => ({
        nsPerPermutation: 2 * Math.exp(0.2 * random.normal()),
        seconds,
      }));
    const results = await simulate(await planFor(THREE), noisy(0.1));
    expect(results.timings.map(({ isolates }) => isolates.length)).toEqual([5, 5, 25]);
    expect(timing(await simulate(await planFor(THREE), noisy(20)), "zaks").isolates.length).toBe(7);
  });

  test("where time is short, the widest interval gets it", async () => {
    const random = seeded(2);
    const spreads = { heap: 0.04, dijkstra: 0.04, zaks: 0.5 };
    const results = await simulate(await planFor(THREE), ({ kind, source }) =>
      kind === "time"
        ? { nsPerPermutation: 2 * Math.exp(spreads[source.id] * random.normal()), seconds: 8 }
        : {},
    );
    expect(results.timings.map(({ isolates }) => isolates.length)).toEqual([5, 5, 8]);
  });

  test("a disturbed isolate is kept, replaced and not counted", async () => {
    let calls = 0;
    const results = await simulate(
      await planFor(THREE),
      on("time", "heap", () => (calls++ < 2 ? { nsPerPermutation: 3, calibrationNs: 1.5 } : {})),
    );
    const { isolates, nsPerPermutation } = timing(results, "heap");
    expect(isolates.map(({ counted }) => Number(counted)).join("")).toBe("0011111");
    expect(nsPerPermutation).toBeCloseTo(2, 10);
  });

  test("an interrupted run is saved, and resuming does only the rest", async () => {
    const [plan, first, second] = [await planFor(THREE), newLog(), newLog()];
    function interrupt({ kind }) {
      if (kind === "time" && timedIds(first).length === 8) throw new Error("Ctrl-C");
    }
    await expect(simulate(plan, interrupt, first)).rejects.toThrow("Ctrl-C");
    const saved = first.saves.at(-1);
    expect(saved.complete).toBe(false);
    const results = await simulate({ ...plan, start: saved }, undefined, second);
    expect(timedIds(second).length).toBe(15 - 7);
    expect(second.tasks.filter(({ kind }) => kind === "verify" || kind === "count")).toEqual([]);
    expect(results.timings.map(({ isolates }) => isolates.length)).toEqual([5, 5, 5]);
  });
});

describe("failures", () => {
  const failAt = (kind, n, cause) =>
    on(kind, "zaks", (task) => (task.n === n ? { failure: { cause, reason: "why" } } : {}));
  const statuses = async (behave) =>
    (
      await simulate(await planFor({ algorithms: ["heap", "zaks"], sizes: [7, 8, 9] }), behave)
    ).timings
      .map(({ status }) => status)
      .join(" ");

  test("wrong code is ranked at no size, whenever it is caught", async () => {
    for (const kind of ["verify", "time"])
      expect(await statuses(failAt(kind, 8, "fault"))).toBe("ok ok ok failed failed failed");
  });

  test("a limit of time leaves the smaller sizes ranked", async () => {
    expect(await statuses(failAt("time", 8, "timeout"))).toBe("ok ok ok ok timeout timeout");
  });

  test("a failure in the shared pool is not blamed on a case that works alone", async () => {
    let calls = 0;
    expect(
      await statuses(
        on("verify", "zaks", () =>
          calls++ === 0 ? { failure: { cause: "fault", reason: "a neighbour" } } : {},
        ),
      ),
    ).toBe("ok ok ok ok ok ok");
  });

  test("a wrong shortest tour fails the case", async () => {
    const results = await simulate(
      await planFor({ algorithms: ["heap"], consumer: "tour" }),
      () => ({ tourLength: 1 }),
    );
    expect(timing(results, "heap").reason).toMatch(/shortest tour of 1, where it is \d+/);
  });

  test("a case out of reach is skipped with its estimate, and a run of only those is refused unsaved", async () => {
    const results = await simulate(await planFor({ algorithms: ["heap"], sizes: [8, 16] }));
    expect(timing(results, "heap", 16)).toMatchObject({
      status: "skipped",
      reason: expect.stringMatching(/estimated [\d.]+ days.*--timeout \d+/),
    });
    const log = newLog();
    await expect(
      simulate(await planFor({ ...THREE, sizes: [16] }), undefined, log),
    ).rejects.toThrow("out of reach");
    expect(log.saves).toEqual([]);
  });
});

describe("warnings", () => {
  let calls = 0;
  test.each([
    ["", {}, () => ({})],
    ["busy-machine", {}, () => ({ otherLoad: 1000 })],
    ["drift", {}, on("time", "heap", () => ({ drift: 1.2 }))],
    ["two-speeds", {}, on("time", "heap", () => ({ nsPerPermutation: 2 + (calls++ % 2) }))],
    ["small-n", { sizes: [2] }, () => ({})],
    ["allocates", {}, on("time", "heap", () => ({ bytesPerPermutation: 16 }))],
  ])("gives %j", async (kind, options, behave) => {
    const { warnings } = await simulate(await planFor({ ...THREE, ...options }), behave);
    expect(warnings.map((warning) => warning.kind).join()).toBe(kind);
  });
});
