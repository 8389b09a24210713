import { createHash } from "node:crypto";
import { copyFile, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { type BuildOptions, build as bundle } from "esbuild";
import { generate } from "./generate.js";

export interface BuildFacts {
  readonly commit: string;
  /** A hash of the source, by which the launcher knows that `dist` is current. */
  readonly stamp: string;
}

/** One source, two builds: all but the counting worker lose the statements labelled COUNT. */
async function compile(root: string): Promise<void> {
  const counting: BuildOptions = {
    absWorkingDir: root,
    outdir: "dist",
    bundle: true,
    packages: "external",
    platform: "node",
    format: "esm",
    target: "node20",
    logLevel: "warning",
  };
  const timed: BuildOptions = { ...counting, dropLabels: ["COUNT"] };
  const adapters = await readdir(join(root, "harness", "peers", "adapters"));
  await Promise.all([
    bundle({ ...counting, entryPoints: { "worker-counting": "harness/worker/worker.ts" } }),
    bundle({
      ...timed,
      entryPoints: { worker: "harness/worker/worker.ts", host: "harness/execution/host.ts" },
    }),
    bundle({
      ...timed,
      splitting: true,
      chunkNames: "chunks/[name]-[hash]",
      entryPoints: { index: "index.ts", algorithms: "algorithms/index.ts", cli: "scripts/cli.ts" },
    }),
    bundle({
      ...timed,
      outdir: "dist/peers",
      entryPoints: adapters.map((file) => `harness/peers/adapters/${file}`),
    }),
    bundle({
      ...timed,
      platform: "browser",
      format: "iife",
      target: "es2020",
      minify: true,
      entryPoints: { page: "reports/page/client/main.ts", "page-style": "reports/page/style.css" },
    }),
  ]);
  await copyFile(join(root, "harness/peers/baseline.cpp"), join(root, "dist/peers/baseline.cpp"));
}

export async function build(root: string, facts: BuildFacts): Promise<void> {
  await generate(root);
  await rm(join(root, "dist"), { recursive: true, force: true });
  await compile(root);
  const { version } = JSON.parse(await readFile(join(root, "package.json"), "utf8"));
  // The worker holds all code that is measured and all that measures it.
  const worker = await readFile(join(root, "dist", "worker.js"));
  const fingerprint = createHash("sha256").update(worker).digest("hex").slice(0, 16);
  await writeFile(
    join(root, "dist", "build.json"),
    JSON.stringify({ version, fingerprint, ...facts }),
  );
}
