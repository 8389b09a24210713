/**
 * A piece of a Vega-Lite specification; the tests hold whole ones against its schema. Vega-Lite
 * splices titles and field names into expressions, so users' text may stand in data values only.
 */
export type Spec = Record<string, unknown>;

/** A row of data. The page's filter hides it by `algorithm`, and shows `tip` as its tooltip. */
export interface Datum {
  readonly algorithm?: string;
  readonly tip?: string;
  readonly [field: string]: unknown;
}
