import { Check, Copy, Download } from 'lucide-react';
import { useMemo, useState, type ReactElement } from 'react';
import { recommendedFix, type Finding } from '../../../engine/design/finding';
import { namesOrCount } from '../../../engine/model/scopeWords';
import { plural } from '../../../engine/support/text';
import { JOB_FILE_NOUNS, type JobFile } from '../../../formats/jobs/jobFile';
import { decodeFile } from '../../../formats/text/decodeFile';
import { applyFix } from '../../parts/findings/applyFix';
import { useJointMove } from '../../parts/findings/useJointMove';
import { useJobFile } from '../../state/keeping/jobFiles';
import { useModel } from '../../state/results';
import { closeDialog } from '../../state/stores';
import { Button, Callout, copyText, Dialog } from '../../ui';
import { useFirstFew } from '../../ui/useFirstFew';
import { AskForFile } from './AskForFile';
import { ChangedLines } from './ChangedLines';
import { downloadJobFile, fileNameOf, tryWritingBack, useDownloaded, type Outcome } from './outcome';

function Dangers({ dangers }: { dangers: readonly Finding[] }): ReactElement {
  const { blockById } = useModel();
  const finding = useJointMove(dangers.find(({ fixes }) => fixes.length > 0) ?? dangers[0]);
  const fix = recommendedFix(finding);
  const names = dangers.map(({ block }) => blockById.get(block!)!.label);
  return (
    <Callout
      tone="trouble"
      title={`A clock change still affects ${namesOrCount(names, 'job')}.`}
      actions={
        fix && (
          <Button size="small" onClick={() => applyFix(finding, fix)}>
            {fix.label}
          </Button>
        )
      }
    >
      {finding.title}.
    </Callout>
  );
}

function Sentences({ title, all }: { title: string; all: readonly string[] }): ReactElement | null {
  const [shown, more] = useFirstFew(all, 6);
  if (all.length === 0) return null;
  return (
    <Callout title={title}>
      {shown.map((sentence, index) => (
        <p key={index}>{sentence}</p>
      ))}
      {more}
    </Callout>
  );
}

function Contents({ outcome: { changes, unheld, dangers, meetings } }: { outcome: Outcome }): ReactElement {
  const left = unheld.map(({ line, name, message }) => `${name}${line ? ` (line ${line})` : ''}: ${message}`);
  return (
    <>
      {dangers.length > 0 && <Dangers dangers={dangers} />}
      <Sentences title="Not in the file" all={left} />
      {changes.length > 0 ? <ChangedLines changes={changes} /> : <p>No line has changed.</p>}
      <Sentences title="Among the other jobs" all={meetings} />
    </>
  );
}

function WriteBack({ file, onAsk }: { file: JobFile; onAsk: () => void }): ReactElement {
  const model = useModel();
  const isDownloaded = useDownloaded((last) => last.model === model);
  const { outcome, refusal } = useMemo(() => tryWritingBack(file, model), [file, model]);
  const copy = (): void => void copyText(decodeFile(outcome!.bytes, file.encoding).text, 'Text');
  return (
    <Dialog
      title={`Export the ${JOB_FILE_NOUNS[file.kind]}`}
      description="Only the edited schedules change. Names, durations and checks stay in the design."
      size="large"
      className="stack"
      onClose={closeDialog}
      footer={
        <>
          <Button variant="ghost" onClick={onAsk}>
            Use another file…
          </Button>
          <Button icon={Copy} disabled={!outcome} onClick={copy}>
            Copy
          </Button>
          <Button
            variant={isDownloaded ? 'default' : 'primary'}
            icon={Download}
            disabled={!outcome}
            onClick={() => downloadJobFile(file, outcome!)}
          >
            {isDownloaded ? 'Download again' : 'Download'}
          </Button>
        </>
      }
    >
      {outcome && isDownloaded && (
        <p className="row" role="status">
          <Check aria-hidden />
          <span>
            <strong>{fileNameOf(file)}</strong> is downloaded, with {plural(outcome.edited.length, 'job')} changed. Put
            it in place of the old one.
          </span>
        </p>
      )}
      {outcome ? (
        <Contents outcome={outcome} />
      ) : (
        <Callout tone="error" role="alert" title="It cannot be written back.">
          {refusal}
        </Callout>
      )}
    </Dialog>
  );
}

/** The job file's changed lines, or the question for that file. */
export function JobFileDialog(): ReactElement {
  const file = useJobFile();
  const [isAsking, setAsking] = useState(false);
  if (file && !isAsking) return <WriteBack file={file} onAsk={() => setAsking(true)} />;
  function onTaken(): void {
    useDownloaded.setState({ model: undefined });
    setAsking(false);
  }
  return (
    <Dialog title="Which file do the jobs go back to?" className="stack" onClose={closeDialog}>
      <AskForFile onTaken={onTaken} />
    </Dialog>
  );
}
