import { FolderOpen } from 'lucide-react';
import { useRef, useState, type ReactElement } from 'react';
import { kindOf } from '../../../formats/fileKinds';
import { isJobKind } from '../../../formats/jobs/jobFile';
import { writeBack } from '../../../formats/jobs/writeBack';
import { refuseLargeFile } from '../../../formats/text/fileText';
import { contentOfJobs } from '../../state/files/contentOfJobs';
import { useKeeping } from '../../state/keeping/autosave';
import { keepJobFile } from '../../state/keeping/jobFiles';
import { getModel } from '../../state/results';
import type { Source } from '../../state/stores/offeredFile';
import { Button, Callout, messageOf } from '../../ui';

async function take(source: Source): Promise<void> {
  const [{ id }, model] = [useKeeping.getState(), getModel()];
  refuseLargeFile(typeof source === 'string' ? source.length : source.size);
  const { bytes, name } = await contentOfJobs(source);
  // A crontab is the hardest to tell.
  const kind = kindOf(bytes, name) ?? 'crontab';
  if (!isJobKind(kind)) throw new Error('It is no crontab, manifest, timer or workflow.');
  // Throws for a file that is not this design's.
  writeBack({ kind, name, bytes }, model);
  await keepJobFile(id, { kind, name, bytes });
}

export function AskForFile({ onTaken }: { onTaken: () => void }): ReactElement {
  const picker = useRef<HTMLInputElement>(null);
  const [refusal, setRefusal] = useState<string>();
  const offer = (source: Source): void => void take(source).then(onTaken, (error) => setRefusal(messageOf(error)));
  return (
    <>
      <p>Commands can hold secrets, so a design never holds its job file. Choose the file, or paste its text.</p>
      <div className="row">
        <Button icon={FolderOpen} data-autofocus onClick={() => picker.current!.click()}>
          Choose the file…
        </Button>
        <input
          className="input"
          aria-label="The file’s text"
          placeholder="Or paste it here"
          value=""
          onChange={() => {}}
          onPaste={({ clipboardData }) => offer(clipboardData.files[0] ?? clipboardData.getData('text'))}
        />
      </div>
      <input
        ref={picker}
        type="file"
        hidden
        onChange={({ target }) => {
          if (target.files?.[0]) offer(target.files[0]);
          target.value = '';
        }}
      />
      {refusal && (
        <Callout tone="error" role="alert" title="This file cannot be used.">
          {refusal}
        </Callout>
      )}
    </>
  );
}
