import { type Command, Option } from "commander";
import { type Kernel, MAX_N } from "../../algorithms/core/algorithm.js";
import { bigFactorial } from "../../algorithms/core/factorial.js";
import { inArrayForm, type VisitElements } from "../../algorithms/core/layout.js";
import { createRange, hasRanks } from "../../algorithms/ranks.js";
import { InputError } from "../../harness/input-error.js";
import { findKernel } from "../../harness/plan/select.js";
import { createLineWriter, EnoughPrinted } from "../support/line-writer.js";
import { defineCommand, wholeNumberFor } from "../support/options.js";

/** An order without ranks is walked from its start, which takes seconds up to here. */
const LONGEST_WALK = 50_000_000n;

interface PrintFlags {
  readonly n: number;
  readonly from?: bigint;
  readonly count?: bigint;
}

function bigIntFor(flag: string): (text: string) => bigint {
  return (text: string): bigint => {
    if (!/^\d+$/.test(text.trim()))
      throw new InputError(`${flag} must be a whole number from 0 up, not "${text}"`);
    return BigInt(text);
  };
}

function enumerate(
  kernel: Kernel,
  n: number,
  from: bigint,
  count: bigint,
  visit: VisitElements,
): void {
  if (from > 0n && hasRanks(kernel)) {
    createRange(kernel.id, n)(from, count, visit);
    return;
  }
  if (from > LONGEST_WALK) {
    throw new InputError(
      `the order of ${kernel.id} has no ranks, so --from walks there and may be ${LONGEST_WALK} at most`,
    );
  }
  const [first, end] = [Number(from), Number(from + count)];
  let visited = 0;
  kernel.create(n)(
    inArrayForm(kernel.layout, n, (elements) => {
      if (visited >= end) throw new EnoughPrinted();
      if (visited++ >= first) visit(elements);
    }),
  );
}

function untilEnough(work: () => void): void {
  try {
    work();
  } catch (error) {
    if (!(error instanceof EnoughPrinted)) throw error;
  }
}

function print(name: string, { n, from = 0n, count }: PrintFlags): void {
  const kernel = findKernel(name);
  if (n > kernel.maxN) throw new InputError(`${kernel.id} takes n up to ${kernel.maxN}, not ${n}`);
  const remaining = bigFactorial(n) - from;
  if (remaining <= 0n)
    throw new InputError(
      `--from ${from} is past the last rank for n = ${n}, which is ${bigFactorial(n) - 1n}`,
    );
  const { write, flush } = createLineWriter();
  untilEnough(() =>
    enumerate(kernel, n, from, count !== undefined && count < remaining ? count : remaining, write),
  );
  untilEnough(flush);
}

export function addPrint(program: Command): void {
  defineCommand(program, {
    name: "print",
    summary: "print an algorithm's permutations of 0..n−1, one a line",
    options: [
      new Option("--n <n>", "the number of elements")
        .argParser(wholeNumberFor("--n", 1, MAX_N))
        .makeOptionMandatory(),
      new Option("--from <rank>", "start at this 0-based rank").argParser(bigIntFor("--from")),
      new Option("--count <k>", "print at most this many").argParser(bigIntFor("--count")),
    ],
    examples: ["heap --n 4", "baruchel-list --n 20 --from 1000000000000000000 --count 3"],
  })
    .argument("<id>", "an algorithm, as permbench list names it")
    .action(print);
}
