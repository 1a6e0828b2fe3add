import type { ReactNode } from 'react';

const NUMBER_WITH_UNIT = /((?<=^|[ (])[\d.,]*\d [A-Za-z]+|[\d:.]*\d [AP]M)/;

/** No line breaks between a number and its unit. The spaces stay ordinary ones, for copying and searching. */
export function keepUnits(text: string): ReactNode[] {
  return text.split(NUMBER_WITH_UNIT).map((part, index) =>
    index % 2 === 0 ? (
      part
    ) : (
      <span key={index} className="unbroken">
        {part}
      </span>
    ),
  );
}
