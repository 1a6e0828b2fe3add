// A design that starts late in the year, as one that is made today does.
import { designWith, expect, openApp, test } from './support/app';
import { BACKUP, button, exportedBlock, field, inspector } from './support/inspector';
import { expectTimelineOn } from './support/views';

const system = { timezone: 'Europe/London', startDateTime: '2026-12-20T00:00', stopDateTime: '2027-12-20T00:00' };
const design = designWith({
  system,
  blocks: [{ ...BACKUP, triggerDateTime: '2026-12-20T08:00', repetition: 'daily' }],
});

test('the first trigger goes along with the counted workday, and no date is lost on the way', async ({ page }) => {
  await openApp(page, design, { selection: ['backup'] });
  const panel = inspector(page);
  await field(panel, 'Repeats').selectOption('Nth workday…');
  await expect(field(panel, 'First trigger')).toHaveValue('2026-12-21 08:00');
  await field(panel, 'Which workday').selectOption('The third');
  await expect(field(panel, 'First trigger')).toHaveValue('2027-01-05 08:00');
  await field(panel, 'Which workday').selectOption('The last');
  await expect(field(panel, 'First trigger')).toHaveValue('2026-12-31 08:00');
  await field(panel, 'Repeats').selectOption('Daily');
  expect(await exportedBlock(page)).toMatchObject({ triggerDateTime: '2026-12-20T08:00' });
});

test('Year shows the span, and the holidays say what they wait for', async ({ page }) => {
  await openApp(page, design, { range: { from: '2026-12-20T00:00Z', to: '2026-12-27T00:00Z' } });
  await page.getByRole('radio', { name: 'Year' }).click();
  await expectTimelineOn(page, 'from Sun 20 Dec 2026, 00:00 GMT to Mon 20 Dec 2027');
  await button(page, 'By region').click();
  await expect(page.getByRole('dialog')).toContainText('To add them, first answer “Which region?” above.');
});
