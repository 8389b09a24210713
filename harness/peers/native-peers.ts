import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { distFile } from "../dist-file.js";
import type { Subject } from "../plan/subject.js";
import type { FoundPeers } from "./npm-peers.js";

const FLAGS: string[] = ["-O3", "-march=native"];

export const NATIVE_LEXICOGRAPHIC = "cpp-next-permutation";
export const NATIVE_HEAP = "cpp-heap";

function versionOf(compiler: string): string | undefined {
  const { status, stdout } = spawnSync(compiler, ["--version"], { encoding: "utf8" });
  return status === 0 ? stdout.split("\n")[0].trim() : undefined;
}

/** Builds the baseline in `folder`, with the compiler that CXX names or else the first one found. */
export function buildNativePeers(folder: string): FoundPeers & { readonly compiler?: string } {
  const candidates = process.env.CXX ? [process.env.CXX] : ["c++", "g++", "clang++"];
  const command = candidates.find(versionOf);
  if (!command) {
    return {
      subjects: [],
      notes: [
        `no C++ compiler found (tried ${candidates.join(", ")}); going on without the native baseline`,
      ],
    };
  }
  const program = join(folder, process.platform === "win32" ? "baseline.exe" : "baseline");
  const { status, stderr } = spawnSync(
    command,
    ["-std=c++17", ...FLAGS, distFile("peers", "baseline.cpp"), "-o", program],
    { encoding: "utf8" },
  );
  if (status !== 0) {
    return {
      subjects: [],
      notes: [
        `${command} could not build the native baseline (${stderr.split("\n")[0]}); going on without it`,
      ],
    };
  }
  const compiler = `${versionOf(command)} ${FLAGS.join(" ")}`;
  const subject = (id: string, name: string, algorithm: string): Subject => ({
    facts: { id, name, group: "native", source: compiler },
    source: { kind: "native", program, name: algorithm },
  });
  return {
    compiler,
    notes: [],
    subjects: [
      subject(NATIVE_LEXICOGRAPHIC, "std::next_permutation", "next"),
      subject(NATIVE_HEAP, "Heap's algorithm in C++", "heap"),
    ],
  };
}
