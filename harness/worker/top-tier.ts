import { setFlagsFromString } from "node:v8";

/** Valid only inside `withIntrinsics`. */
function callIntrinsic(name: string, target: unknown): void {
  new Function("target", `%${name}(target)`)(target);
}

/**
 * The flags hold for the whole process, so only a task that runs alone may use this. They are
 * switched off again, since workers start slowly under changed flags: V8 rejects Node's code cache.
 */
export function withIntrinsics<T>(work: () => T): T {
  setFlagsFromString("--allow-natives-syntax");
  // Otherwise a kernel's helpers have type feedback, and are inlined, only at larger n.
  setFlagsFromString("--no-lazy-feedback-allocation");
  try {
    return work();
  } finally {
    setFlagsFromString("--no-allow-natives-syntax");
    setFlagsFromString("--lazy-feedback-allocation");
  }
}

/** Keeps a caller from being optimised, which would inline the kernel and compile it anew. */
export function keepUnoptimised(caller: (...parameters: never[]) => unknown): void {
  callIntrinsic("NeverOptimizeFunction", caller);
}

/**
 * V8 first speeds a long loop up by on-stack replacement, whose code is 2 to 3 times slower than
 * the function compiled from its entry. Node 20 leaves that plateau by luck and Node 24 hardly
 * ever, so the harness asks for the last tier. Call this before the functions first run, and
 * call what it returns after they have.
 */
export function prepareTopTier(functions: readonly unknown[]): () => void {
  // Bound functions and proxies have no bytecode, and V8 aborts if it is asked to compile one.
  const compilable = functions.filter(
    (target) =>
      typeof target === "function" &&
      !/\[native code\]|use asm/.test(Function.prototype.toString.call(target)),
  );
  for (const target of compilable) callIntrinsic("PrepareFunctionForOptimization", target);
  return (): void => {
    for (const target of compilable) callIntrinsic("OptimizeFunctionOnNextCall", target);
  };
}
