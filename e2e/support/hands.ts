import type { Locator } from '@playwright/test';
import { reach } from './canvas';
import { retype } from './inspector';

/** The same actions by mouse or by keyboard alone, so that one test shows both. */
export interface Hand {
  press(button: Locator): Promise<void>;
  choose(select: Locator, label: string): Promise<void>;
  type(input: Locator, text: string): Promise<void>;
}

async function tabTo(target: Locator): Promise<void> {
  const isAhead = await target.evaluate(
    (element) => document.activeElement!.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_FOLLOWING,
  );
  await reach(target, isAhead ? 'Tab' : 'Shift+Tab');
}

export const HANDS: Record<string, Hand> = {
  mouse: {
    press: (button) => button.click(),
    choose: async (select, label) => void (await select.selectOption({ label })),
    type: retype,
  },
  keyboard: {
    async press(button) {
      await tabTo(button);
      await button.page().keyboard.press('Space');
    },
    // The arrows choose every option on the way, which must do no harm.
    async choose(select, label) {
      await tabTo(select);
      const distance = await select.evaluate(
        ({ options, selectedIndex }: HTMLSelectElement, text) =>
          [...options].findIndex((option) => option.text === text) - selectedIndex,
        label,
      );
      for (let step = 0; step < Math.abs(distance); step++)
        await select.page().keyboard.press(distance > 0 ? 'ArrowDown' : 'ArrowUp');
    },
    async type(input, text) {
      await tabTo(input);
      await input.page().keyboard.press('ControlOrMeta+a');
      await input.page().keyboard.type(text);
    },
  },
};
