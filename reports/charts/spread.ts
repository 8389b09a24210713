/** Moves boxes apart as little as keeps them in order and within 0..length. Gives their centres. */
export function spread(
  boxes: readonly { centre: number; size: number }[],
  length: number,
): number[] {
  const order = boxes.map((_, i) => i).sort((a, b) => boxes[a].centre - boxes[b].centre);
  // Boxes that collide form a run, which sits where its members want to be on average.
  const runs: { members: number[]; size: number; start: number }[] = [];
  for (const i of order) {
    let run = { members: [i], size: boxes[i].size, start: boxes[i].centre - boxes[i].size / 2 };
    for (;;) {
      run.start = Math.max(0, Math.min(length - run.size, run.start));
      const before = runs.at(-1);
      if (!before || before.start + before.size <= run.start) break;
      runs.pop();
      const members = [...before.members, ...run.members];
      const start =
        (before.start * before.members.length + (run.start - before.size) * run.members.length) /
        members.length;
      run = { members, size: before.size + run.size, start };
    }
    runs.push(run);
  }
  const centres: number[] = [];
  for (const run of runs) {
    let edge = run.start;
    for (const i of run.members) {
      centres[i] = edge + boxes[i].size / 2;
      edge += boxes[i].size;
    }
  }
  return centres;
}
