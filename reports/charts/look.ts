import type { Results, SubjectFacts } from "../../harness/results/schema.js";

/** How an algorithm is drawn in every figure: its order gives the colour, its kind the shape. */
export interface Look {
  readonly colour: string;
  readonly shape: string;
}

export interface KeyItem extends Look {
  readonly text: string;
}

/** Blues and oranges, which colour-blind readers tell apart, at least 9 steps of lightness apart for grey print. */
export const ORDER_COLOURS: ReadonlyMap<string, readonly [colour: string, name: string]> = new Map([
  ["heap", ["#14285a", "Heap's order"]],
  ["baruchel", ["#9c2f0b", "Baruchel's"]],
  ["gburzynski-salwicki", ["#0077bb", "F and G's"]],
  ["lexicographic", ["#e69f00", "lexicographic"]],
  ["plain-changes", ["#8fd3f4", "plain changes"]],
  ["other", ["#8c8c8c", "other orders"]],
]);

type Kind = SubjectFacts["group"] | "twin";

const SHAPES: Record<Kind, readonly [shape: string, name: string]> = {
  papers: ["circle", "literal"],
  twin: ["triangle-down", "recursive twin"],
  tuned: ["diamond", "tuned"],
  classic: ["square", "classic"],
  module: ["triangle-up", "your module"],
  npm: ["triangle-left", "npm package"],
  native: ["cross", "C++"],
};

function classify(results: Results, id: string): { order: string; kind: Kind } {
  const facts = results.algorithms.find((candidate) => candidate.id === id);
  const order = facts?.order ?? "other";
  return {
    order: ORDER_COLOURS.has(order) ? order : "other",
    kind: facts?.recursiveTwinOf ? "twin" : (facts?.group ?? "papers"),
  };
}

export function literalLook(order: string): Look {
  return { colour: ORDER_COLOURS.get(order)?.[0] ?? "black", shape: SHAPES.papers[0] };
}

export function lookOf(results: Results, id: string): Look {
  const { order, kind } = classify(results, id);
  return { ...literalLook(order), shape: SHAPES[kind][0] };
}

/** Explains the colours, then the shapes, that these algorithms use. */
export function keyFor(results: Results, ids: readonly string[]): KeyItem[][] {
  const used = ids.map((id) => classify(results, id));
  const colours = [...ORDER_COLOURS].filter(([order]) =>
    used.some((entry) => entry.order === order),
  );
  const shapes = Object.entries(SHAPES).filter(([kind]) =>
    used.some((entry) => entry.kind === kind),
  );
  return [
    colours.map(([, [colour, text]]) => ({ colour, shape: "M-1.3,-0.6H1.3V0.6H-1.3Z", text })),
    shapes.map(([, [shape, text]]) => ({ colour: "white", shape, text })),
  ];
}
