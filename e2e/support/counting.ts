import type { Locator, Page } from '@playwright/test';
import { downloadedText } from './app';
import { drag, type Point } from './canvas';
import { retype } from './inspector';

/** A user's hands, counting each click, drag and field entry. */
export class CountingHands {
  count = 0;
  private readonly page: Page;

  constructor(page: Page) {
    this.page = page;
  }

  async click(target: Locator): Promise<void> {
    this.count++;
    await target.click();
  }

  async drag(from: Locator | Point, to: Locator | Point): Promise<void> {
    this.count++;
    await drag(this.page, from, to);
  }

  async type(input: Locator, text: string): Promise<void> {
    this.count++;
    await retype(input, text);
  }

  /** A value and Enter. */
  async enter(input: Locator, text: string): Promise<void> {
    await this.type(input, text);
    await input.press('Enter');
  }

  async choose(select: Locator, label: string): Promise<void> {
    this.count++;
    await select.selectOption({ label });
  }

  /** A click that gives a text file. */
  download(target: Locator): Promise<string> {
    this.count++;
    return downloadedText(target);
  }
}
