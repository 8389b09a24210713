import type { Layout } from "./algorithm.js";

export type VisitElements = (elements: ArrayLike<number>) => void;

/** Adapts a visitor of arrays to either layout. A list is copied into one reused array. */
export function inArrayForm(layout: Layout, n: number, visit: VisitElements): VisitElements {
  if (layout === "array") return visit;
  const elements = new Int32Array(n);
  return (links: ArrayLike<number>): void => {
    for (let i = 0, node = links[n]; i < n; i++, node = links[node]) elements[i] = node;
    visit(elements);
  };
}
