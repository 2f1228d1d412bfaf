import { diffWordsWithSpace } from 'diff';
import type { ReactNode } from 'react';
import type { FieldChange } from '@/domain/content/changes';

/** Past this many edits a text has been rewritten, and is shown as one removal and one addition. */
const MAX_EDITS = 2_000;

function WordDiff({ before, after }: FieldChange): ReactNode {
  const parts = diffWordsWithSpace(before, after, { maxEditLength: MAX_EDITS }) ?? [
    { value: before, removed: true, added: false },
    { value: after, removed: false, added: true },
  ];
  return parts.map(({ value, added, removed }, index) => {
    if (added)
      return (
        <ins key={index} className="bg-good-wash text-good">
          {value}
        </ins>
      );
    return removed ? (
      <del key={index} className="bg-bad-wash text-bad">
        {value}
      </del>
    ) : (
      value
    );
  });
}

/** Shows each changed field, with the words that were added and removed. */
export function DiffView({ changes }: { changes: FieldChange[] }): ReactNode {
  if (changes.length === 0) return <p className="text-muted">There is no difference.</p>;
  return (
    <dl className="divide-y">
      {changes.map((change) => (
        <div key={change.name} className="grid gap-x-4 py-2 sm:grid-cols-[9rem_minmax(0,1fr)]">
          <dt className="font-medium">{change.label}</dt>
          <dd className="whitespace-pre-line">
            <WordDiff {...change} />
          </dd>
        </div>
      ))}
    </dl>
  );
}
