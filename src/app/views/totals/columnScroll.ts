/**
 * How to bring a column into view so that none lies half under the fixed one. `edges` are those of the moving columns,
 * from 0, and `room` is the width that they show in. `slack` is added at the end, so that scrolling ends on an edge too.
 */
export function columnScroll(
  edges: readonly number[],
  room: number,
  column: number,
  scrolled: number,
): { left: number; slack: number } {
  const firstShowing = (index: number): number =>
    Math.min(edges[index], edges.find((edge) => edges[index + 1] - edge <= room + 1) ?? Infinity);
  const furthest = firstShowing(edges.length - 2);
  const stayed = edges.find((edge) => edge >= scrolled - 1) ?? furthest;
  return {
    left: Math.min(Math.max(stayed, firstShowing(column)), edges[column], furthest),
    slack: furthest > 0 ? Math.max(0, furthest + room - edges.at(-1)!) : 0,
  };
}

/** Scrolls to a heading of the table in `scroller`. */
export function revealColumn(scroller: HTMLElement, heading: HTMLTableCellElement): void {
  const scrolled = scroller.scrollLeft;
  scroller.style.setProperty('--slack', '0px');
  const [fixed, ...widths] = Array.from(heading.parentElement!.children, (cell) => cell.getBoundingClientRect().width);
  const edges = [0];
  for (const width of widths) edges.push(edges.at(-1)! + width);
  const { left, slack } = columnScroll(edges, scroller.clientWidth - fixed, heading.cellIndex - 1, scrolled);
  scroller.style.setProperty('--slack', `${Math.ceil(slack)}px`);
  scroller.scrollLeft = left;
}
