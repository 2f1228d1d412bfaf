import type { ReactNode } from 'react';
import type { OpenQuestion } from '@/db/repositories/imports/legacy/questions';
import { adminOrderUrl } from '@/domain/orders/order';
import { plural } from '@/domain/shared/plural';
import { ActionForm, FormMessages, FormSelect, FormText, Submit } from '../../ui/action-form';
import { Badge } from '../../ui/badge';
import { EmptyState } from '../../ui/empty-state';
import type { FormAction } from '../../ui/form-state';
import { Link } from '../../ui/link';

function describeQuestion({ kind, subject, text }: OpenQuestion): [heading: string, explanation: string] {
  return {
    product: [
      `Product ${text}${subject && `, ${subject}`}`,
      'No product has this old id. A draft stands in for it.',
    ],
    option: [text, 'The product has no option of this name. Its words are kept on the order.'],
    value: [`${subject}: ${text}`, 'The option has no such value. A retired one stands in for it.'],
    answer: [`${subject}: ${text}`, 'The option cannot take this. Its words are kept on the order.'],
    cart: [
      text,
      'The order has its total and its cart as text, but no lines. To read it, run migrate-carts again with a map.',
    ],
  }[kind] as [string, string];
}

function QuestionCard({ question, decide }: { question: OpenQuestion; decide: FormAction }): ReactNode {
  const { id, kind, orders, examples, products, candidates } = question;
  const [heading, explanation] = describeQuestion(question);
  const suggestion = candidates.find(({ suggested }) => suggested);
  const fieldClass = 'min-w-44 flex-1';
  return (
    <li aria-label={heading} className="rounded-2xl border bg-white p-4 sm:p-6">
      <div className="flex items-start justify-between gap-3">
        <h2 className="min-w-0 text-xl">{heading}</h2> <Badge>{plural(orders, 'order')}</Badge>
      </div>
      {products.length > 0 && <p className="mt-1 font-medium">{products.join(', ')}</p>}
      <p className="mt-1 text-muted">
        {explanation} See{' '}
        {examples.map((number) => (
          <Link key={number} href={adminOrderUrl({ number })} className="mr-2 inline-block py-1 link">
            {number}
          </Link>
        ))}
      </p>
      <ActionForm
        action={decide}
        values={{ id }}
        className="mt-3 flex flex-wrap items-start gap-3 sm:[&>div~button]:mt-6.5"
      >
        {candidates.length > 0 && (
          <FormSelect
            label="It is really"
            aside={suggestion && `Perhaps ${suggestion.name}`}
            name="answer"
            className={fieldClass}
            defaultValue={suggestion ? `#${suggestion.id}` : ''}
            choices={[
              ['', 'Choose…'],
              ...candidates.map((each): [string, string] => [`#${each.id}`, each.name]),
            ]}
          />
        )}
        {kind === 'product' && (
          <FormText label="Or its SKU or path" name="typed" required={false} className={fieldClass} />
        )}
        {kind === 'answer' && <FormText label="It should read" name="answer" className={fieldClass} />}
        {(candidates.length > 0 || kind === 'answer') && <Submit>Link {plural(orders, 'order')}</Submit>}
        <Submit look="secondary" name="retire" value="true">
          {kind === 'cart' || kind === 'answer' ? 'Keep as it is' : 'Confirm as retired'}
        </Submit>
        <FormMessages className="w-full" />
      </ActionForm>
    </li>
  );
}

export function ReviewQueue({
  questions,
  decide,
}: {
  questions: OpenQuestion[];
  decide: FormAction;
}): ReactNode {
  if (questions.length === 0)
    return (
      <EmptyState icon="check" heading="Nothing to review">
        Everything in your old orders is linked or confirmed.
      </EmptyState>
    );
  return (
    <ul className="max-w-4xl space-y-4">
      {questions.map((question) => (
        <QuestionCard key={question.id} question={question} decide={decide} />
      ))}
    </ul>
  );
}
