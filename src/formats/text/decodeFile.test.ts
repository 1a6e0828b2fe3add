import { expect, test } from 'vitest';
import { ENCODINGS } from '../../testing/files';
import { decodeFile } from './decodeFile';

test.each([
  [
    'windows-1251',
    '01.01.2026;Новогодние каникулы\n',
    '30312e30312e323032363bcdeee2eee3eee4ede8e520eae0ede8eaf3ebfb0a',
  ],
  ['shift_jis', '2026/8/13,夏季休業\n', '323032362f382f31332c89c48b478b788bc60a'],
  [
    'gb18030',
    '2026-10-01,国庆节\n2026-09-25,中秋节\n2026-01-01,元旦\n',
    '323032362d31302d30312cb9fac7ecbdda0a323032362d30392d32352cd6d0c7efbdda0a323032362d30312d30312cd4aab5a90a',
  ],
  ['euc-kr', '날짜,이름\n2026-09-25,추석\n', 'b3afc2a52cc0ccb8a70a323032362d30392d32352cc3dfbcae0a'],
  ['big5', '日期,名稱\n2026-09-25,中秋節\n', 'a4e9b4c12ca657bad90a323032362d30392d32352ca4a4aceeb8600a'],
  [
    'windows-1250',
    '2026-12-25;Boże Narodzenie\n2026-05-01;Święto Pracy\n',
    '323032362d31322d32353b426fbf65204e61726f647a656e69650a323032362d30352d30313b8c7769ea746f2050726163790a',
  ],
  [
    'windows-1252',
    '2026-12-25;Noël\n2026-05-01;Fête – Größe, 5 €\n',
    '323032362d31322d32353b4e6feb6c0a323032362d30352d30313b46ea74652096204772f6df652c203520800a',
  ],
  [
    'windows-1252',
    '2026-12-08;Imaculada Conceição\n',
    '323032362d31322d30383b496d6163756c61646120436f6e636569e7e36f0a',
  ],
])('%s is worked out, and is in doubt until it is chosen', (encoding, text, hex) => {
  const bytes = Buffer.from(hex, 'hex');
  expect(decodeFile(bytes)).toMatchObject({ text, encoding, doubt: { line: 1 } });
  expect(decodeFile(bytes, encoding)).toEqual({ text, encoding });
});

test.each(Object.keys(ENCODINGS).filter((name) => name.startsWith('UTF')))('%s is certain', (name) => {
  const { text, doubt } = decodeFile(ENCODINGS[name]('2026-12-25\r\nNoël'));
  expect([text, doubt]).toEqual(['2026-12-25\nNoël', undefined]);
});

test('a choice is followed, but doubted where the bytes contradict it', () => {
  expect(decodeFile(Buffer.from('a\nNoël'), 'latin1')).toMatchObject({ text: 'a\nNoÃ«l', doubt: { line: 2 } });
  expect(decodeFile(Buffer.from('Noël', 'latin1'), 'utf-8').doubt.line).toBe(1);
  expect(decodeFile(Buffer.from('\uFEFFNoël'), 'latin1')).toEqual({ text: 'Noël', encoding: 'utf-8' });
  expect(() => decodeFile(Buffer.from('a'), 'klingon')).toThrow('"klingon" is not an encoding');
});

test.each(['\r\n ', '\n\t'])('a letter that a calendar folds with %j is whole again, on as many lines', (fold) => {
  const letters = Buffer.from('ü夜🌙');
  for (let at = 1; at < letters.length; at++) {
    const parts = ['BEGIN:VCALENDAR\nSUMMARY:', letters.subarray(0, at), fold, letters.subarray(at), '\n'];
    const { text, doubt } = decodeFile(Buffer.concat(parts.map((part) => Buffer.from(part))));
    expect([text.replace(/\n[ \t]/, ''), text.split('\n').length, doubt]).toEqual([
      'BEGIN:VCALENDAR\nSUMMARY:ü夜🌙\n',
      4,
      undefined,
    ]);
  }
  expect(decodeFile(Buffer.from(`BEGIN:VCALENDAR\nSUMMARY:Café${fold}°`, 'latin1')).text).toMatch(/é\n\s°$/);
});
