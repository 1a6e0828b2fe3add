import type { ReactElement } from 'react';
import { listWords, plural } from '../../../engine/support/text';
import type { Region } from '../../../formats/table/read/holidays/regions';
import { Button, Callout } from '../../ui';
import { useParts } from './regionQueries';

const MOST_BUTTONS = 6;
const MOST_NAMED = 2;

interface RegionQuestionProps {
  country: string;
  /** The holidays that only some of its regions keep. */
  regional: readonly string[];
  onAnswer: (region: Region) => void;
}

export function RegionQuestion({ country, regional, onAnswer }: RegionQuestionProps): ReactElement {
  const { data: parts = [] } = useParts([country]);
  const named = regional.slice(0, MOST_NAMED);
  if (regional.length > MOST_NAMED) named.push(plural(regional.length - MOST_NAMED, 'other'));
  const answers = [
    ...(parts.length > MOST_BUTTONS ? [] : parts).map(({ code, name }) => ({ name, region: [country, code] })),
    { name: 'National holidays only', region: [country] },
  ];
  return (
    <Callout
      role="group"
      aria-label="Which region?"
      title="Which region?"
      actions={answers.map(({ name, region }) => (
        <Button key={region.join()} size="small" onClick={() => onAnswer(region)}>
          {name}
        </Button>
      ))}
    >
      The national list lacks {listWords(named)}.{parts.length > MOST_BUTTONS && ' Choose a state or region above.'}
    </Callout>
  );
}
