import assert from 'node:assert/strict';
import { describeAll, scrollTo } from './inPage.mjs';
import { eventually } from './programs.mjs';

/** WebDriver's codes. */
export const KEYS = { tab: '\uE004', enter: '\uE006', control: '\uE009', down: '\uE015' };

const BUTTON_DOWN = { type: 'pointerDown', button: 0 };
const BUTTON_UP = { type: 'pointerUp', button: 0 };
const moveTo = ({ x, y }) => ({ type: 'pointerMove', x: Math.round(x), y: Math.round(y) });
const stroke = (value) => [
  { type: 'keyDown', value },
  { type: 'keyUp', value },
];

/** Eyes, mouse and keys on a browser. A target is a selector and, if that is not enough, a name or a pattern for it. */
export class User {
  constructor(browser) {
    this.browser = browser;
  }

  /** Runs a function in the page. */
  async run(action, ...args) {
    const call = `(${action})(...${JSON.stringify(args)})`;
    return JSON.parse(await this.browser.evaluate(`JSON.stringify(${call} ?? null)`));
  }

  async texts(selector) {
    return (await this.run(describeAll, selector)).map(({ text }) => text).filter(Boolean);
  }

  async find([selector, wanted = /^/]) {
    const all = await this.run(describeAll, selector);
    const index = all.findIndex(({ name }) => (wanted instanceof RegExp ? wanted.test(name) : name === wanted));
    assert(index >= 0, `No ${selector} is named ${wanted}. There are: ${all.map(({ name }) => name).join(', ')}`);
    return { ...all[index], index };
  }

  /** Waits until the target is at rest and nothing covers it. */
  #reach(target) {
    return eventually(async () => {
      const before = await this.find(target);
      await this.run(scrollTo, target[0], before.index);
      const now = await this.find(target);
      assert(now.isOnTop && now.x === before.x && now.y === before.y, `${target.join(' ')} is covered or moving.`);
      return now;
    });
  }

  #mouse(...actions) {
    return this.browser.perform({ type: 'pointer', id: 'mouse', parameters: { pointerType: 'mouse' }, actions });
  }

  #keys(...actions) {
    return this.browser.perform({ type: 'key', id: 'keys', actions });
  }

  async click(target) {
    await this.#mouse(moveTo(await this.#reach(target)), BUTTON_DOWN, BUTTON_UP);
  }

  async drag(target, to) {
    const from = await this.#reach(target);
    const way = [0.05, 0.25, 0.5, 0.75, 1].map((share) =>
      moveTo({ x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share }),
    );
    await this.#mouse(moveTo(from), BUTTON_DOWN, ...way, BUTTON_UP);
  }

  type(text) {
    return this.#keys(...[...text].flatMap(stroke));
  }

  async retype(target, text) {
    await this.click(target);
    await this.#keys({ type: 'keyDown', value: KEYS.control }, ...stroke('a'), { type: 'keyUp', value: KEYS.control });
    await this.type(text);
  }

  /** By keys, as the list of a `select` opens outside the page. */
  async choose(target, option) {
    await this.#pressUntil(KEYS.tab, target, ({ hasFocus }) => hasFocus);
    await this.#pressUntil(KEYS.down, target, ({ value }) => value === option);
  }

  async #pressUntil(key, target, isDone) {
    for (let presses = 0; !isDone(await this.find(target)); presses++) {
      assert(presses < 30, `The keys do not work on ${target.join(' ')}.`);
      await this.type(key);
    }
  }
}
