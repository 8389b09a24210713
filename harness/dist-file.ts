import { createRequire } from "node:module";
import { dirname, join } from "node:path";

/** A built file. The package finds itself by name, so this holds in source and bundle alike. */
export function distFile(...path: string[]): string {
  const manifest = createRequire(import.meta.url).resolve("permbench/package.json");
  return join(dirname(manifest), "dist", ...path);
}
