import { readFile } from "node:fs/promises";
import { join } from "node:path";
import loadWabt from "wabt";
import { replaceFile } from "./replace-file.mjs";
import { unrollBlocks } from "./unroll-blocks.js";
import { unrollSweeps } from "./unroll-sweeps.js";

const NOTICE = "// Written by scripts/build/generate.ts. Do not edit.\n";
const KERNEL_IMPORTS = `import type { Enumerate, Visit } from "../core/algorithm.js";
import { tally } from "../core/tally.js";

`;

async function assembleSimd(root: string): Promise<string> {
  const file = join(root, "algorithms", "tuned", "lexicographic-simd.wat");
  const module = (await loadWabt()).parseWat(file, await readFile(file, "utf8"), { simd: true });
  module.validate();
  const bytes = module.toBinary({}).buffer.join(", ");
  return `export const SIMD_MODULE: Uint8Array<ArrayBuffer> = new Uint8Array([${bytes}]);\n`;
}

/** Writes the parts of the tuned kernels that are derived from other source. */
export async function generate(root: string): Promise<void> {
  const folder = join(root, "algorithms", "generated");
  replaceFile(join(folder, "blocks.ts"), NOTICE + KERNEL_IMPORTS + unrollBlocks());
  replaceFile(join(folder, "sweeps.ts"), NOTICE + KERNEL_IMPORTS + unrollSweeps());
  replaceFile(join(folder, "simd.ts"), NOTICE + (await assembleSimd(root)));
}
