import { writeSync } from "node:fs";
import { fileError } from "../../harness/input-error.js";

/** Thrown through a kernel, which has no other way to stop. */
export class EnoughPrinted extends Error {}

const BUFFER_BYTES = 65_536;
const LONGEST_LINE = 512;
const [SPACE, NEWLINE, ZERO] = [" ", "\n", "0"].map((character) => character.charCodeAt(0));

/** Blocks until all is written. A kernel cannot pause, so this is how a slow pipe slows it. */
function writeAll(bytes: Uint8Array): void {
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(1, bytes, written);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "EPIPE" || code === "EOF" || code === "ECONNRESET") throw new EnoughPrinted();
      if (code === "EAGAIN") Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
      else throw fileError("write the output", error);
    }
  }
}

/** Writes permutations of elements below 100 to stdout as lines, in constant memory. */
export function createLineWriter(): { write(elements: ArrayLike<number>): void; flush(): void } {
  const buffer = new Uint8Array(BUFFER_BYTES + LONGEST_LINE);
  let length = 0;
  function flush(): void {
    const bytes = buffer.subarray(0, length);
    length = 0;
    writeAll(bytes);
  }
  function write(elements: ArrayLike<number>): void {
    for (let i = 0; i < elements.length; i++) {
      if (elements[i] >= 10) buffer[length++] = ZERO + Math.floor(elements[i] / 10);
      buffer[length++] = ZERO + (elements[i] % 10);
      buffer[length++] = SPACE;
    }
    buffer[length - 1] = NEWLINE;
    if (length >= BUFFER_BYTES) flush();
  }
  return { write, flush };
}
