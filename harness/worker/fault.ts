/** What the harness found wrong with an algorithm, worded to follow the algorithm's id. */
export class Fault extends Error {}
