import { FileText, FileUp, X } from 'lucide-react';
import { useRef, type ReactElement, type ReactNode } from 'react';
import { Button, IconButton, Select } from '../../ui';
import { ENCODINGS } from './encodings';
import styles from './sheet.module.css';
import type { Import } from './useImport';

/** Answers that the table itself does not show. */
const ANSWER_LABELS: Record<string, string> = {
  dateOrder: 'Date order',
  year: 'Year',
  makeUp: 'Weekends',
  decimalMark: 'Read as',
};

interface ChoiceProps {
  label: string;
  value: string;
  options: readonly { value: string; label: string }[];
  onChange: (value: string) => void;
}

export function Choice({ label, ...select }: ChoiceProps): ReactElement {
  return (
    <label className={styles.choice}>
      <span className="muted">{label}</span>
      <Select aria-label={label} {...select} />
    </label>
  );
}

function optionsOf(labels: readonly string[]): ChoiceProps['options'] {
  return labels.map((label) => ({ value: label, label }));
}

/** The file, and what holds for all of it. `children` are further choices. */
export function SourceBar({ state, children }: { state: Import; children?: ReactNode }): ReactElement {
  const { source, reading, choices, answered, take, choose } = state;
  const picker = useRef<HTMLInputElement>(null);
  // A wrong choice may leave no reading, and must still be changeable.
  const encoding = reading?.file?.encoding ?? choices.encoding;
  return (
    <div className={styles.bar}>
      <Button icon={FileUp} onClick={() => picker.current!.click()}>
        Choose a file
      </Button>
      <input
        ref={picker}
        type="file"
        hidden
        onChange={({ target }) => {
          take(target.files![0]);
          target.value = '';
        }}
      />
      <div className={styles.file}>
        {typeof source !== 'string' && (
          <>
            <FileText aria-hidden />
            <span className="truncate">{source.name}</span>
            <IconButton icon={X} size="small" label="Remove the file" onClick={() => take('')} />
          </>
        )}
      </div>
      {answered.map(
        ({ question, answer }) =>
          ANSWER_LABELS[question.topic] && (
            <Choice
              key={question.topic}
              label={ANSWER_LABELS[question.topic]}
              value={answer.label}
              options={optionsOf(question.answers.map(({ label }) => label))}
              onChange={(label) =>
                state.answer(
                  question,
                  question.answers.find((other) => other.label === label)!,
                )
              }
            />
          ),
      )}
      {children}
      {reading?.workbook && reading.workbook.sheets.length > 1 && (
        <Choice
          label="Sheet"
          value={reading.workbook.sheet}
          options={optionsOf(reading.workbook.sheets)}
          onChange={(sheet) => choose({ sheet })}
        />
      )}
      {encoding && (
        <Choice
          label="Encoding"
          value={encoding}
          options={Object.entries(ENCODINGS).map(([value, label]) => ({ value, label }))}
          onChange={(next) => choose({ encoding: next })}
        />
      )}
    </div>
  );
}
