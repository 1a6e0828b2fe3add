// The chart as a file. It is drawn anew out of sight, so it has every lane that is not hidden, whichever tab is open.
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { faultInWords } from '../../../blocks';
import { getModel, modelOf } from '../../../state/results';
import { askWorkers } from '../../../state/results/asking';
import { getAxisClock } from '../../../state/results/useAxisClock';
import { getWhatIfDesign } from '../../../state/results/useWhatIfDesign';
import { usePreferences, useView } from '../../../state/stores';
import { markedClocks } from '../plot/clocks';
import { getPlaces, indexAt } from '../plot/places';
import { requestFor, rowsOf } from '../plot/rows';
import { HEAD_HEIGHT, LANE_HEIGHT } from '../plot/sizes';
import { ChartPicture, type ChartPictureProps } from './ChartPicture';
import styles from './picture.module.css';

const WIDTH = 1400;
const TALLEST_CANVAS = 16_000;
const ROOM_FOR_LANES = TALLEST_CANVAS - HEAD_HEIGHT - LANE_HEIGHT;

/** With the values that a viewer assumes. */
const PAINT = {
  fill: 'rgb(0, 0, 0)',
  'fill-opacity': '1',
  stroke: 'none',
  'stroke-opacity': '1',
  'stroke-width': '1',
  'stroke-dasharray': 'none',
  'stroke-linejoin': 'miter',
  'paint-order': 'normal',
  'shape-rendering': 'auto',
};
const TEXT = { 'font-size': '', 'font-weight': '400' };
const GEOMETRY = new Set('x y x1 y1 x2 y2 width height rx d transform text-anchor'.split(' '));
// oxlint-disable-next-line no-control-regex -- XML cannot hold these, not even escaped.
const NOT_IN_XML = /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff\p{Surrogate}]/gu;

/** A copy that needs no style sheet, or nothing for an element that draws nothing. */
function standalone(element: Element): Element[] {
  const { localName: name } = element;
  if (name === 'defs' || (name === 'path' && !element.getAttribute('d'))) return [];
  const copy = document.createElementNS(element.namespaceURI, name);
  for (const { name: key, value } of element.attributes) if (GEOMETRY.has(key)) copy.setAttribute(key, value);
  if (name === 'text' || name === 'title') copy.textContent = element.textContent.replace(NOT_IN_XML, '\ufffd');
  else copy.append(...[...element.children].flatMap(standalone));
  if (!['text', 'path', 'rect', 'line'].includes(name)) return copy.hasChildNodes() ? [copy] : [];
  const style = getComputedStyle(element);
  for (const [key, usual] of Object.entries(name === 'text' ? { ...PAINT, ...TEXT } : PAINT)) {
    const value = style.getPropertyValue(key).replaceAll('px', '');
    if (value !== usual) copy.setAttribute(key, value);
  }
  // Drawing programs do not all read rgba().
  const [, color, alpha] = /^rgba\((.*), (.*)\)$/.exec(style.fill) ?? [];
  if (color) copy.setAttribute('fill', `rgb(${color})`);
  if (alpha) copy.setAttribute('fill-opacity', alpha);
  return [copy];
}

async function pictureProps(): Promise<Omit<ChartPictureProps, 'onDrawn'>> {
  const [model, whatIf] = [getModel(), getWhatIfDesign()];
  const other = whatIf && modelOf(whatIf);
  const [rows, places] = [rowsOf(model, other), getPlaces()];
  const lanes = await Promise.all(
    places.slice(0, indexAt(places, ROOM_FOR_LANES)).map(async ({ row, ...place }) => {
      const request = requestFor(row, useView.getState().range, WIDTH, usePreferences.getState());
      return {
        row,
        ...place,
        lane: faultInWords(row.block)
          ? null
          : await askWorkers(row.whatIf ?? model.design, { name: 'lane', input: request }),
      };
    }),
  );
  const clocks = markedClocks(model, getAxisClock(), other);
  return { system: model.system, clocks, lanes, leftOut: rows.length - lanes.length, width: WIDTH };
}

async function drawPicture(): Promise<Element> {
  const props = await pictureProps();
  const host = document.body.appendChild(document.createElement('div'));
  host.className = styles.picture;
  let fail: (error: unknown) => void;
  const root = createRoot(host, { onUncaughtError: (error) => fail(error) });
  try {
    await new Promise<void>((onDrawn, reject) => {
      fail = reject;
      root.render(createElement(ChartPicture, { ...props, onDrawn }));
    });
    // The chart puts its labels and bands into their layers a frame later.
    for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
    const [svg] = standalone(host.querySelector('.recharts-surface')!);
    const [width, height] = [svg.getAttribute('width')!, svg.getAttribute('height')!];
    svg.setAttribute('viewBox', `0 0 ${width} ${height}`);
    svg.setAttribute('font-family', 'Inter, Helvetica, Arial, sans-serif');
    const paper = document.createElementNS(svg.namespaceURI, 'rect');
    const fill = getComputedStyle(document.body).backgroundColor;
    for (const [key, value] of Object.entries({ width, height, fill })) paper.setAttribute(key, value);
    svg.prepend(paper);
    return svg;
  } finally {
    root.unmount();
    host.remove();
  }
}

export async function drawChart(kind: 'png' | 'svg'): Promise<Blob> {
  const svg = new Blob([`${new XMLSerializer().serializeToString(await drawPicture())}\n`], { type: 'image/svg+xml' });
  if (kind === 'svg') return svg;
  const image = new Image();
  image.src = URL.createObjectURL(svg);
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const density = 2 * image.height > TALLEST_CANVAS ? 1 : 2;
  const canvas = new OffscreenCanvas(density * image.width, density * image.height);
  canvas.getContext('2d')!.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: 'image/png' });
}
