import type { ReactElement } from 'react';
import type { LineChange } from '../../../formats/jobs/textEdits';
import { useFirstFew } from '../../ui/useFirstFew';
import styles from './changedLines.module.css';

/** The text, with the words marked that the other does not have in their place. */
function Marked({ text, other, as: Mark }: { text: string; other: string; as: 'del' | 'ins' }): ReactElement {
  const [words, others] = [text, other].map((each) => each.split(/(\s+)/));
  const start = words.findIndex((word, i) => word !== others[i]);
  const end = words.findLastIndex((word, i) => word !== others[i + others.length - words.length]) + 1;
  if (start < 0 || end <= start) return <code>{text}</code>;
  return (
    <code>
      {words.slice(0, start).join('')}
      <Mark>{words.slice(start, end).join('')}</Mark>
      {words.slice(end).join('')}
    </code>
  );
}

export function ChangedLines({ changes }: { changes: readonly LineChange[] }): ReactElement {
  const [shown, more] = useFirstFew(changes, 50);
  return (
    <div>
      <table className={styles.lines} aria-label="Changed lines">
        <thead>
          <tr>
            <th>Line</th>
            <th>Before</th>
            <th>After</th>
          </tr>
        </thead>
        <tbody>
          {shown.map(({ line, before, after }) => (
            <tr key={line}>
              <td className="muted">{line}</td>
              <td>
                <Marked text={before} other={after} as="del" />
              </td>
              <td>
                <Marked text={after} other={before} as="ins" />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {more}
    </div>
  );
}
