import { type ReactElement, type ReactNode } from 'react';
import type { DesignProblem } from '../../../engine/design/place';
import { stepsOf, withValueAt } from '../../../engine/design/keyPaths';
import { listIn } from '../../../engine/edit/stored/keys';
import { groupDigits } from '../../../engine/support/text';
import { Button, FieldError } from '../../ui';
import { Cause } from '../fields/Cause';
import { rootOf, useForm } from './form';
import styles from './problems.module.css';

const MOST_SHOWN = 5;

function Problem({ problem, isNamed }: { problem: DesignProblem; isNamed: boolean }): ReactElement {
  const form = useForm();
  const root = rootOf(problem.key);
  const steps = stepsOf(problem.key).slice(1);
  const [entry] = steps;
  const isInList = typeof entry === 'number';
  const setAt = (path: typeof steps, value: unknown): void =>
    form.set({ [root]: withValueAt(form.raw[root], path, value) });
  const place = isInList ? `Row ${entry + 1}: ` : isNamed || steps.length > 0 ? `${problem.key}: ` : '';
  const fresh = form.freshValue(root);
  return (
    <div>
      <Cause message={place + problem.message} suggestions={problem.suggestions} onPick={(text) => setAt(steps, text)}>
        {isInList && listIn(form.raw[root]).length > 1 ? (
          <Button size="small" onClick={() => setAt([entry], undefined)}>
            Remove row {entry + 1}
          </Button>
        ) : (
          <Button size="small" aria-label={`Reset ${root}`} onClick={() => form.set({ [root]: fresh })}>
            Reset
          </Button>
        )}
      </Cause>
    </div>
  );
}

interface ProblemsProps {
  problems: readonly DesignProblem[];
  isNamed?: boolean;
}

/** Faults of stored values, each with its suggestions and a way out. `isNamed` is for those that stand by no field. */
export function Problems({ problems, isNamed = false }: ProblemsProps): ReactElement {
  return (
    <div className={styles.problems}>
      {problems.slice(0, MOST_SHOWN).map((problem, index) => (
        <Problem key={index} problem={problem} isNamed={isNamed} />
      ))}
      {problems.length > MOST_SHOWN && <div>…and {groupDigits(problems.length - MOST_SHOWN)} more.</div>}
    </div>
  );
}

/** Faults that stand under no single field, if there are any. */
export function ProblemsAlert({ problems }: { problems: readonly DesignProblem[] }): ReactNode {
  if (problems.length === 0) return null;
  return (
    <FieldError>
      <Problems problems={problems} />
    </FieldError>
  );
}
