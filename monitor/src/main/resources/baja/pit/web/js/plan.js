// Places a drivetrain's shafts and stages: in columns along the flow of power, and in lanes across.

/**
 * Room across the flow, in pixels.
 * @typedef {object} Spacing
 * @property {number} stage taken by each of the stages that join the same two shafts
 * @property {number} label before each lane, for the readouts of its shafts
 *
 * @typedef {object} Plan
 * @property {number[]} column of each shaft, from 0 at the input
 * @property {number[]} centre of each shaft, across the flow
 * @property {number[]} row of each stage, across the flow
 * @property {number} breadth of the whole
 */

/** @type {(layout: Layout, spacing: Spacing) => Plan} */
export function plan({ shafts, stages }, spacing) {
  const column = shafts.map(() => 0);
  for (const { from, to } of [...stages].sort((a, b) => a.from - b.from)) {
    column[to] = Math.max(column[to], column[from] + 1);
  }

  // A shaft that two others drive, as through a reverse idler, sits in the lane of the first.
  const owner = shafts.map((_, shaft) => stages.find((stage) => stage.to === shaft)?.from);
  /** @type {(shaft: number) => {to: number, parallel: number[], size: number}[]} */
  const branches = (shaft) => {
    const leaving = [...stages.keys()].filter((i) => stages[i].from === shaft);
    return [...new Set(leaving.map((i) => stages[i].to))].map((to) => {
      const parallel = leaving.filter((i) => stages[i].to === to);
      const own = spacing.label + parallel.length * spacing.stage;
      return { to, parallel, size: Math.max(own, owner[to] === shaft ? breadth(to) : 0) };
    });
  };
  /** @type {(shaft: number) => number} */
  const breadth = (shaft) =>
    branches(shaft).reduce((sum, branch) => sum + branch.size, 0) || spacing.label + spacing.stage;

  const centre = shafts.map(() => 0);
  const row = stages.map(() => 0);
  /** @type {(shaft: number, middle: number) => void} */
  const place = (shaft, middle) => {
    centre[shaft] = middle;
    let edge = middle - breadth(shaft) / 2;
    for (const { to, parallel, size } of branches(shaft)) {
      const lane = edge + size / 2;
      parallel.forEach((i, n) => (row[i] = lane + (n - (parallel.length - 1) / 2) * spacing.stage));
      if (owner[to] === shaft) place(to, lane);
      edge += size;
    }
  };
  place(0, (breadth(0) + spacing.label) / 2);
  return { column, centre, row, breadth: breadth(0) };
}
