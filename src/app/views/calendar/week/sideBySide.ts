import type { Stretch } from './weekScale';

/** Shares a column's width among boxes that overlap. Each is as wide as its neighbours allow. Gives shares from 0 to 1. */
export function sideBySide(boxes: readonly Stretch[]): { left: number; width: number }[] {
  const placed: { left: number; width: number }[] = [];
  let lanes: number[][] = [];
  const overlap = (a: number, b: number): boolean => boxes[a].top < boxes[b].bottom && boxes[b].top < boxes[a].bottom;

  function settle(): void {
    lanes.forEach((lane, place) => {
      for (const box of lane) {
        const stop = lanes.findIndex((others, at) => at > place && others.some((other) => overlap(box, other)));
        placed[box] = { left: place / lanes.length, width: ((stop < 0 ? lanes.length : stop) - place) / lanes.length };
      }
    });
    lanes = [];
  }

  for (const box of [...boxes.keys()].sort((a, b) => boxes[a].top - boxes[b].top)) {
    const isFree = (lane: number[]): boolean => !overlap(box, lane.at(-1)!);
    if (lanes.every(isFree)) settle();
    const lane = lanes.find(isFree);
    if (lane) lane.push(box);
    else lanes.push([box]);
  }
  settle();
  return placed;
}
