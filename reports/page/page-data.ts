import type { Spec } from "../charts/spec.js";

/** What the page's script is given. */
export interface PageData {
  /** By the `data-chart` of the element that shows each. */
  readonly charts: Record<string, { readonly spec: Spec; readonly width: number }>;
  /** The group of each algorithm. */
  readonly groups: (readonly [id: string, group: string])[];
}
