import { readFileSync } from "node:fs";
import { arch, availableParallelism, cpus, release, totalmem, type } from "node:os";
import { distFile } from "../dist-file.js";
import type { Machine, Results } from "../results/schema.js";

export function describeMachine(): Machine {
  return {
    cpu: cpus()[0]?.model.trim() || "unknown CPU",
    cores: availableParallelism(),
    memoryGiB: Math.round(totalmem() / 2 ** 30),
    os: `${type()} ${release()} ${arch()}`,
    node: process.versions.node,
    v8: process.versions.v8,
  };
}

export function describeCode(): Results["code"] {
  const { version, commit, fingerprint } = JSON.parse(readFileSync(distFile("build.json"), "utf8"));
  return { version, commit, fingerprint };
}
