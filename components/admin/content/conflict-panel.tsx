import type { ReactNode } from 'react';
import { compareValues } from '@/domain/content/changes';
import type { Editable } from '@/domain/content/editing';
import { documentFields } from '@/domain/content/fields';
import { Button } from '../../ui/button';
import { DiffView } from './diff-view';
import { useEditorTools } from './editor-tools';
import type { DocumentControl } from './use-document';

function scrollIntoView(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: 'nearest' });
}

/** Shows what someone else has saved. The editor's own work stays in the form until they choose. */
export function ConflictPanel({
  control: { saved, edits, adopt },
  theirs,
}: {
  control: DocumentControl;
  theirs: Editable;
}): ReactNode {
  const { valueFormat } = useEditorTools();
  const fields = documentFields(saved.info);
  const theirChanges = compareValues(fields, saved.values, theirs.values, valueFormat);
  const changedByBoth = fields.filter(
    ({ name }) => name in edits && theirChanges.some((change) => change.name === name),
  );
  const wentLive = saved.publishAt && theirs.active && !theirs.hasDraft;
  const clashes = compareValues(changedByBoth, theirs.values, edits, valueFormat);
  return (
    <section
      ref={scrollIntoView}
      aria-label="Someone else’s changes"
      className="mb-6 space-y-3 rounded-2xl border-2 border-warn bg-white p-4 sm:p-6"
    >
      <h2 className="text-xl">
        {wentLive ? 'This has been published' : `${theirs.who ?? 'Someone else'} has saved this`} since you
        opened it
      </h2>
      <p className="text-muted">
        Your changes are still in the form, and are not saved yet. This is what has changed:
      </p>
      <DiffView changes={theirChanges} />
      {clashes.length > 0 && (
        <>
          <p className="font-medium">
            You both changed {clashes.map(({ label }) => label).join(', ')}. Keeping yours would do this to
            theirs:
          </p>
          <DiffView changes={clashes} />
        </>
      )}
      <div className="flex flex-wrap gap-3">
        <Button onClick={() => adopt(theirs, true)}>
          {clashes.length > 0 ? 'Keep mine, with the rest of theirs' : 'Keep both'}
        </Button>
        <Button look="secondary" onClick={() => adopt(theirs, false)}>
          Drop my changes
        </Button>
      </div>
    </section>
  );
}
