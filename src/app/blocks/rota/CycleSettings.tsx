import { useRef, type ReactElement } from 'react';
import { knownPatternOf, letterTyped, withKnownPattern, withLength } from '../../../engine/edit/rota/cycle';
import { KNOWN_PATTERNS } from '../../../engine/edit/rota/patterns';
import { cycleOf } from '../../../engine/edit/rota/stored';
import { LIMITS } from '../../../engine/support/limits';
import { DateTimeInput } from '../../parts/fields/DateTimeInput';
import { CountInput } from '../../parts/fields/inputs';
import { TypedInput } from '../../parts/fields/TypedInput';
import { bind, useForm } from '../../parts/settings/form';
import { Setting } from '../../parts/settings/Setting';
import { Field, Select } from '../../ui';
import styles from './rota.module.css';

export function PatternAndStart(): ReactElement {
  const form = useForm();
  const known = knownPatternOf(form.raw);
  const options = Object.entries(KNOWN_PATTERNS).map(([value, { title }]) => ({ value, label: title }));
  return (
    <div className="pair">
      <Field label="Pattern">
        <Select<string>
          title={known && KNOWN_PATTERNS[known].about}
          value={known ?? ''}
          options={known ? options : [{ value: '', label: 'Your own', disabled: true }, ...options]}
          onChange={(key) => form.set(withKnownPattern(form.raw, KNOWN_PATTERNS[key as keyof typeof KNOWN_PATTERNS]))}
        />
      </Field>
      <Setting label="Day 1 falls on" keys={['startDate']}>
        <DateTimeInput {...bind(form, 'startDate')} isDateOnly clock={form.clock} />
      </Setting>
    </div>
  );
}

export function LettersAndLength(): ReactElement {
  const form = useForm();
  const cycle = cycleOf(form.raw);
  // On the way to "14", the "1" must not cut the cycle for good.
  const beforeTyping = useRef(cycle);
  return (
    <div className={styles.lettersAndLength}>
      <Setting label="Or type the cycle" keys={['pattern']}>
        <TypedInput
          {...bind(form, 'pattern')}
          className="code-input"
          parse={(text) => [...text.replace(/\s/g, '')].map((typed) => letterTyped(form.raw, typed) ?? typed).join('')}
        />
      </Setting>
      <Field label="Days">
        <CountInput
          value={cycle.length}
          most={LIMITS.patternDays}
          onFocus={() => (beforeTyping.current = cycle)}
          onChange={(length) => form.set({ pattern: withLength(beforeTyping.current, length).join('') })}
        />
      </Field>
    </div>
  );
}
