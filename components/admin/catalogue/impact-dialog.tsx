import { useState, useTransition, type ReactNode } from 'react';
import { useTranslator } from '#translator';
import type { Impact } from '@/domain/catalogue/catalogue-changes';
import type { Result } from '@/domain/shared/result';
import { Button } from '../../ui/button';
import { Notice } from '../../ui/notice';
import { attempt } from '../ui/attempt';
import { Dialog } from '../ui/dialog';

type Edit = (confirmed: boolean) => Promise<Result<Impact>>;

interface Review {
  edit: Edit;
  answer: Result<Impact>;
  onSaved?: () => void;
}

function ImpactSummary({ changes, warnings = [], products, baskets, savedOrders }: Impact): ReactNode {
  const counts = { product: products, 'open basket': baskets, 'saved order': savedOrders };
  return (
    <>
      {warnings.map((warning) => (
        <Notice key={warning} tone="bad" role="alert">
          {warning}
        </Notice>
      ))}
      <ul
        className="max-h-60 list-disc space-y-1 overflow-y-auto pl-5"
        tabIndex={changes.length > 8 ? 0 : undefined}
      >
        {changes.map((change, index) => (
          <li key={index}>{change}</li>
        ))}
        {changes.length === 0 && <li>Nothing that shoppers would notice</li>}
      </ul>
      <ul aria-label="What this touches" className="grid grid-cols-3 gap-2 text-center">
        {Object.entries(counts).map(([noun, count]) => (
          <li key={noun} className="rounded-xl bg-sand px-2 py-3">
            <span className="block font-serif text-3xl">{count}</span> {count === 1 ? noun : `${noun}s`}
          </li>
        ))}
      </ul>
      <p className="text-muted">
        Shoppers will be shown what has changed on their lines. Past orders stay exactly as they were bought.
      </p>
    </>
  );
}

export interface ImpactReview {
  /** Shows what an edit would affect, and saves it if the editor agrees. */
  review(edit: Edit, onSaved?: () => void): void;
  /** Saves an edit that cannot affect anything, and shows the dialog only if it is refused. */
  save(edit: Edit, onSaved?: () => void): void;
  pending: boolean;
  dialog: ReactNode;
}

export function useImpactReview(): ImpactReview {
  const t = useTranslator();
  const [open, setOpen] = useState<Review>();
  const [pending, startTransition] = useTransition();

  function run(confirmed: boolean, edit: Edit, onSaved?: () => void): void {
    if (pending) return;
    startTransition(async () => {
      const answer = await attempt(edit(confirmed));
      const saved = confirmed && answer.ok;
      startTransition(() => {
        setOpen(saved ? undefined : { edit, answer, onSaved });
        if (saved) onSaved?.();
      });
    });
  }

  const dialog = open && (
    <Dialog heading={open.answer.ok ? 'Before you save' : 'Not saved'} onClose={() => setOpen(undefined)}>
      {open.answer.ok ? (
        <ImpactSummary {...open.answer.value} />
      ) : (
        <Notice tone="bad" role="alert">
          {t.say(open.answer.problem.detail)}
        </Notice>
      )}
      <form method="dialog" className="flex justify-end gap-3">
        <Button look="secondary">Go back</Button>
        {open.answer.ok && (
          <Button type="button" busy={pending} onClick={() => run(true, open.edit, open.onSaved)}>
            Save changes
          </Button>
        )}
      </form>
    </Dialog>
  );

  return { review: (...edit) => run(false, ...edit), save: (...edit) => run(true, ...edit), pending, dialog };
}
