import type { ReactElement, ReactNode } from 'react';
import { InputError } from '../../../engine/support/errors';
import { toFieldText } from '../../../formats/text/typedTime';
import { useWording } from '../../state/stores/useWording';
import { Button, classes } from '../../ui';
import styles from './cause.module.css';

/** Text that is fine by itself but at odds with another setting, with a way to change that one too. */
export class Conflict extends InputError {
  readonly remedy: { label: string; run: () => void };

  constructor(message: string, remedy: Conflict['remedy']) {
    super(message);
    this.remedy = remedy;
  }
}

interface CauseProps {
  message: string;
  suggestions?: readonly string[];
  onPick: (suggestion: string) => void;
  /** Further buttons. */
  children?: ReactNode;
}

/** What is the matter with a value, and a button for each valid spelling of what may have been meant. */
export function Cause({ message, suggestions = [], onPick, children }: CauseProps): ReactElement {
  const wording = useWording();
  // The buttons say this.
  const cause =
    suggestions.length > 0 ? message.replace(/ (Write|The nearest real ones are) (\d{4}-|“).*$/, '') : message;
  return (
    <>
      {cause}
      {(suggestions.length > 0 || children) && (
        <div className={classes('list-footer', styles.choices)}>
          {suggestions.map((suggestion) => (
            <Button key={suggestion} size="small" onClick={() => onPick(suggestion)}>
              {toFieldText(suggestion, wording)}
            </Button>
          ))}
          {children}
        </div>
      )}
    </>
  );
}
