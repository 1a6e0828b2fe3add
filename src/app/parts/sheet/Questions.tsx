import { useState, type ReactNode } from 'react';
import type { Question } from '../../../formats/table/read/sheet/reading';
import { Button, Callout, Select } from '../../ui';
import { ENCODINGS } from './encodings';
import styles from './sheet.module.css';
import type { Import } from './useImport';

const MOST_BUTTONS = 8;

function Answers({ question, state }: { question: Question; state: Import }): ReactNode {
  const { answers } = question;
  const [picked, setPicked] = useState('0');
  if (answers.length <= MOST_BUTTONS)
    return answers.map((answer, index) => (
      <Button key={index} size="small" className={styles.answer} onClick={() => state.answer(question, answer)}>
        <span className="truncate">{answer.label}</span>
      </Button>
    ));
  // Were it taken at once, the arrow keys could reach only the first.
  return (
    <>
      <Select
        aria-label="Answer"
        className={styles.answer}
        value={picked}
        options={answers.map(({ label }, index) => ({ value: `${index}`, label }))}
        onChange={setPicked}
      />
      <Button onClick={() => state.answer(question, answers[Number(picked)] ?? answers[0])}>Use this</Button>
    </>
  );
}

/** One at a time, as an answer often settles the next. */
export function Questions({ state }: { state: Import }): ReactNode {
  const { questions: [question] = [], file } = state.reading ?? {};
  if (question) {
    const title = question.line ? `Line ${question.line}: ${question.text}` : question.text;
    const actions = <Answers key={question.topic} question={question} state={state} />;
    return <Callout role="group" aria-label="Question" aria-live="polite" title={title} actions={actions} />;
  }
  if (!file?.doubt) return null;
  const { line, samples } = file.doubt;
  // Encodings that give the same words cannot be told apart by them.
  const distinct = samples.filter(({ text }, index) => samples.findIndex((other) => other.text === text) === index);
  return (
    <Callout
      role="group"
      aria-label="Question"
      aria-live="polite"
      title={`The encoding is uncertain. Which words are on line ${line}?`}
      actions={distinct.map(({ encoding, text }) => (
        <Button key={encoding} size="small" onClick={() => state.choose({ encoding })}>
          <bdi>{text}</bdi> <span className="muted">{ENCODINGS[encoding]?.replace(/ \(.*/, '')}</span>
        </Button>
      ))}
    />
  );
}
