import { useState, type MouseEvent, type ReactNode } from 'react';
import { useTranslator } from '#translator';
import { documentFields } from '@/domain/content/fields';
import { formatDate } from '@/domain/shared/dates';
import type { Translator } from '@/domain/words/translator';
import { Button, buttonClass } from '../../ui/button';
import { TextField } from '../../ui/field';
import { Dialog } from '../ui/dialog';
import { useEditorTools } from './editor-tools';
import { StateBadges } from './state-badges';
import type { DocumentControl } from './use-document';

function ScheduleDialog({
  control: { saved, problem, submit },
  timeZone,
  onClose,
}: {
  control: DocumentControl;
  timeZone: string;
  onClose: () => void;
}): ReactNode {
  const t = useTranslator();
  const [publishAt, setPublishAt] = useState(saved.publishAt ?? '');

  async function schedule(): Promise<void> {
    if (await submit({ then: 'schedule', publishAt })) onClose();
  }
  return (
    <Dialog heading="Publish later" onClose={onClose}>
      <TextField
        label="Publish at"
        type="datetime-local"
        aside={timeZone}
        help="The draft goes live then, with any changes made to it meanwhile."
        error={t.say(problem?.detail)}
        value={publishAt}
        onChange={({ target }) => setPublishAt(target.value)}
        onKeyDown={({ key }) => {
          if (key === 'Enter') void schedule();
        }}
      />
      <div className="flex flex-wrap justify-end gap-3">
        {saved.publishAt && (
          <Button look="quiet" onClick={() => void submit({ then: 'unschedule' }).then(onClose)}>
            Cancel the schedule
          </Button>
        )}
        <Button look="secondary" onClick={onClose}>
          Go back
        </Button>
        <Button onClick={() => void schedule()}>Schedule it</Button>
      </div>
    </Dialog>
  );
}

function describeError(t: Translator, { saved, unsavable, problem }: DocumentControl): string | undefined {
  const field = documentFields(saved.info).find(({ name }) => unsavable[name]);
  if (field) return `${field.label} is not saved: ${t.say(unsavable[field.name])}`;
  return (
    t.say(problem?.detail) ??
    (saved.scheduleError && `It was not published as scheduled. ${saved.scheduleError}`)
  );
}

function describeState({ saved, saving }: DocumentControl, locale: string): string {
  if (saving) return 'Saving…';
  if (saved.deleted) return 'Shoppers cannot see it.';
  const [date, time] = saved.publishAt?.split('T') ?? [];
  if (date) return `Draft saved. It will be published on ${formatDate(date, locale)} at ${time}.`;
  return saved.hasDraft || !saved.active ? 'Draft saved.' : 'This is what the shop shows.';
}

interface PublishBarProps {
  control: DocumentControl;
  timeZone: string;
  /** The prefix of the language to preview it in. */
  previewPrefix?: string;
}

export function PublishBar({ control, timeZone, previewPrefix = '' }: PublishBarProps): ReactNode {
  const t = useTranslator();
  const [scheduling, setScheduling] = useState(false);
  const { saved, saving, submit, dismissProblem } = control;
  const { valueFormat } = useEditorTools();
  const error = describeError(t, control);

  /** Waits for unsaved edits to be saved, so that the preview shows them. */
  function preview(event: MouseEvent<HTMLAnchorElement>): void {
    if (!saving) return;
    event.preventDefault();
    const { href } = event.currentTarget;
    void submit({ then: 'keep' }).then(() => open(href));
  }

  function closeSchedule(): void {
    setScheduling(false);
    dismissProblem();
  }

  return (
    <div className="sticky bottom-0 z-20 mt-6 flex flex-wrap items-center justify-end gap-x-4 gap-y-1 border-t bg-paper py-3">
      <span className="max-sm:hidden">
        <StateBadges {...saved} scheduled={Boolean(saved.publishAt)} />
      </span>
      <p
        role="status"
        aria-label="State"
        className={`min-w-full flex-1 sm:min-w-32 ${error ? 'font-medium text-bad' : 'text-muted'}`}
      >
        {error ?? describeState(control, valueFormat.locale)}
      </p>
      <a
        href={`${previewPrefix}/preview/${saved.id}`}
        target="_blank"
        onClick={preview}
        className={buttonClass('quiet')}
      >
        Preview
      </a>
      <Button look="quiet" onClick={() => setScheduling(true)}>
        Schedule
      </Button>
      <Button onClick={() => void submit({ then: 'publish' })}>Publish</Button>
      {scheduling && <ScheduleDialog control={control} timeZone={timeZone} onClose={closeSchedule} />}
    </div>
  );
}
