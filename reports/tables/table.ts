export interface Column {
  readonly title: string;
  /** `prose` may be broken over lines. */
  readonly kind: "name" | "number" | "prose";
}

export interface Row {
  /** An empty cell is a figure that does not apply. */
  readonly cells: readonly string[];
  /** The algorithm that the row is about, for filtering. */
  readonly algorithm?: string;
}

/** Finished text, which each exporter escapes in its own way. */
export interface Table {
  readonly name: string;
  readonly caption: string;
  readonly columns: readonly Column[];
  readonly rows: readonly Row[];
}

export const NOT_APPLICABLE = "–";

export const nameColumn = (title: string): Column => ({ title, kind: "name" });
export const proseColumn = (title: string): Column => ({ title, kind: "prose" });
export const numberColumns = (...titles: string[]): Column[] =>
  titles.map((title) => ({ title, kind: "number" }));
