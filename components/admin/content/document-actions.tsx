import { useState, useTransition, type ReactNode } from 'react';
import { useTranslator } from '#translator';
import type { DocumentCommand, Editable } from '@/domain/content/editing';
import type { TypeInfo } from '@/domain/content/fields';
import { plural } from '@/domain/shared/plural';
import type { Result } from '@/domain/shared/result';
import { Button } from '../../ui/button';
import { Card } from '../../ui/card';
import { SelectField } from '../../ui/field';
import { Notice } from '../../ui/notice';
import { attempt } from '../ui/attempt';
import type { DocumentControl } from './use-document';

export type RunCommand = (id: number, command: DocumentCommand) => Promise<Result<Editable>>;

const CONVERT_WARNING =
  'Convert it? Its address changes. Fields that the new type lacks, a price among them, leave the shop and stay in the history.';

export function DocumentActions({
  control,
  types,
  below = 0,
  run,
}: {
  control: DocumentControl;
  types: TypeInfo[];
  below?: number;
  run: RunCommand;
}): ReactNode {
  const t = useTranslator();
  const { saved, submit, adopt } = control;
  const [refusal, setRefusal] = useState<string>();
  const [pending, startTransition] = useTransition();
  const otherTypes = saved.info.fixedType
    ? []
    : types.filter(({ type, fixedType }) => !fixedType && type !== saved.info.type);
  const [target, setTarget] = useState(otherTypes[0]?.type ?? '');

  function saveAndRun(command: DocumentCommand): void {
    if (pending) return;
    startTransition(async () => {
      if (!(await submit({ then: 'keep' }))) return;
      const answer = await attempt(run(saved.id, command));
      setRefusal(answer.ok ? undefined : t.say(answer.problem.detail));
      if (answer.ok) adopt(answer.value, true);
    });
  }

  function discard(): void {
    if (confirm('Throw away everything in the draft?')) void submit({ then: 'discard' });
  }

  function convert(): void {
    if (confirm(CONVERT_WARNING)) saveAndRun({ name: 'convert', type: target });
  }

  function bin(): void {
    if (below === 0 || confirm(`This also bins the ${plural(below, 'item')} below it. Go on?`))
      saveAndRun({ name: 'bin' });
  }

  return (
    <Card heading="More" className="space-y-3">
      <div className="flex flex-wrap gap-x-5">
        {saved.hasDraft && (
          <Button look="quiet" onClick={discard}>
            Discard draft
          </Button>
        )}
        {saved.active ? (
          <Button look="quiet" onClick={() => saveAndRun({ name: 'unpublish' })}>
            Unpublish
          </Button>
        ) : (
          <Button look="quiet" onClick={() => void submit({ then: 'version' })}>
            Save as a version
          </Button>
        )}
        <Button look="quiet" onClick={() => saveAndRun({ name: 'clone' })}>
          Clone
        </Button>
        <Button look="quiet" onClick={() => (saved.deleted ? saveAndRun({ name: 'undelete' }) : bin())}>
          {saved.deleted ? 'Take out of the bin' : 'Move to the bin'}
        </Button>
      </div>
      {otherTypes.length > 0 && (
        <div className="flex items-end gap-2">
          <SelectField
            label="Convert to"
            value={target}
            onChange={({ target: { value } }) => setTarget(value)}
            className="flex-1"
          >
            {otherTypes.map(({ type, name }) => (
              <option key={type} value={type}>
                {name}
              </option>
            ))}
          </SelectField>
          <Button look="secondary" busy={pending} className="px-4!" onClick={convert}>
            Convert
          </Button>
        </div>
      )}
      {refusal && (
        <Notice tone="bad" role="alert">
          {refusal}
        </Notice>
      )}
    </Card>
  );
}
