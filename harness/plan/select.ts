import { closest } from "fastest-levenshtein";
import { catalogue } from "../../algorithms/catalogue.js";
import type { Kernel } from "../../algorithms/core/algorithm.js";
import { InputError } from "../input-error.js";

export const GROUPS: readonly string[] = [...new Set(catalogue.map(({ group }) => group)), "all"];

const IDS: string[] = catalogue.map(({ id }) => id);

function normalised(name: string): string {
  return name.trim().toLowerCase().replace(/[_–]/g, "-");
}

function unknown(name: string, known: readonly string[]): InputError {
  const typed = normalised(name).slice(0, 60);
  const nearest = known.find((id) => id.startsWith(`${typed}-`)) ?? closest(typed, known);
  return new InputError(
    `unknown algorithm "${name}"; did you mean "${nearest}"? (permbench list shows all)`,
  );
}

export function findKernel(name: string): Kernel {
  const kernel = catalogue.find(({ id }) => id === normalised(name));
  if (!kernel) throw unknown(name, IDS);
  return kernel;
}

/** Ids and groups in any letter case, each algorithm once, in the order given. */
export function selectKernels(names: readonly string[]): Kernel[] {
  const kernels = names.flatMap((name) => {
    const wanted = normalised(name);
    const found = catalogue.filter(({ id, group }) => [id, group, "all"].includes(wanted));
    if (found.length === 0) throw unknown(name, [...IDS, ...GROUPS]);
    return found;
  });
  return [...new Set(kernels)];
}

export function splitNames(text: string): string[] {
  const names = text.split(/[\s,;]+/).filter(Boolean);
  if (names.length === 0)
    throw new InputError("--algorithms names nothing; permbench list shows the ids");
  return names;
}
