import { queryOptions, useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { useId, type CSSProperties, type ReactElement } from 'react';
import type { Design } from '../../../engine/design/types';
import { readDesignFile } from '../../../formats/design/readDesignFile';
import { Strip } from '../../parts/strip/Strip';
import { STRIP } from '../../parts/strip/stripPath';
import { openAsNew } from '../../state/keeping/library';
import { modelOf, useLane } from '../../state/results';
import { blockIdOf, closeDialog } from '../../state/stores';
import { blockColor, Callout, Dialog, Disclosure, messageOf } from '../../ui';
import { EXAMPLES, type Example } from './catalogue';
import { showExampleNote } from './ExampleNote';
import { viewOf } from './sight';
import styles from './examples.module.css';

function designQuery({ file }: Example): ReturnType<typeof queryOptions<Design, Error, Design, string[]>> {
  return queryOptions({
    queryKey: ['example', file],
    async queryFn(): Promise<Design> {
      const response = await fetch(`./examples/${file}.json`);
      if (!response.ok) throw new Error(`The server answered with status ${response.status}.`);
      return readDesignFile(await response.text());
    },
  });
}

function PicturedOutput({
  example,
  design,
  output,
}: {
  example: Example;
  design: Design;
  output: string;
}): ReactElement {
  const { system, blockById } = modelOf(design);
  const { lane } = useLane({ output, ...viewOf(example.opening, system).range, width: STRIP.width }, { design });
  return (
    <span style={{ '--block': blockColor(blockById.get(blockIdOf(output))!.raw) } as CSSProperties}>
      <Strip lane={lane} />
    </span>
  );
}

function Tile({ example, onOpen }: { example: Example; onOpen: () => void }): ReactElement {
  const { data: design } = useQuery(designQuery(example));
  const id = useId();
  return (
    <li className={styles.example}>
      <span className={styles.picture}>
        {design && example.pictured.map((output) => <PicturedOutput key={output} {...{ example, design, output }} />)}
      </span>
      <button type="button" aria-describedby={id} onClick={onOpen}>
        {example.name}
      </button>
      <p id={id} className="muted">
        {example.about}
      </p>
    </li>
  );
}

export function ExamplesDialog(): ReactElement {
  const client = useQueryClient();
  const loading = useMutation({ mutationFn: (example: Example) => client.fetchQuery(designQuery(example)) });
  function open(example: Example): void {
    // Given here, it does not run if the dialog has been closed in the meantime.
    loading.mutate(example, {
      onSuccess(design) {
        openAsNew(design, viewOf(example.opening, modelOf(design).system));
        showExampleNote(example);
      },
    });
  }
  const tiles = (examples: Example[]): ReactElement => (
    <ul className={styles.examples}>
      {examples.map((example) => (
        <Tile key={example.file} example={example} onOpen={() => open(example)} />
      ))}
    </ul>
  );
  return (
    <Dialog
      title="Examples"
      description="Each opens as a new design, so yours stays as it is."
      size="large"
      className="stack"
      onClose={closeDialog}
    >
      {loading.isError && (
        <Callout tone="error" role="alert" title={`“${loading.variables.name}” could not be loaded`}>
          {messageOf(loading.error)} Choose it again to retry.
        </Callout>
      )}
      {tiles(EXAMPLES.filter(({ isDemonstration }) => !isDemonstration))}
      <Disclosure title="Demonstrations of the DateTime library">
        {tiles(EXAMPLES.filter(({ isDemonstration }) => isDemonstration))}
      </Disclosure>
    </Dialog>
  );
}
