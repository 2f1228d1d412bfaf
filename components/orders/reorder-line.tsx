import { useEffect, useEffectEvent, useMemo, useState, type ReactNode } from 'react';
import { useTranslator } from '#translator';
import { lineToday } from '@/domain/basket/drift';
import { readQuantity } from '@/domain/basket/edit-form';
import { linePrefix, lastSeenPrice } from '@/domain/basket/reorder';
import type { ReviewedLine } from '@/domain/basket/review';
import type { Context } from '@/domain/customisations/kind';
import { toLineFields } from '@/domain/customisations/option-fields';
import { drawPicture } from '@/domain/products/picture';
import { variantAxes, sellable } from '@/domain/products/variants';
import { money } from '@/domain/shared/phrase';
import { ChangeList } from '../basket/change-list';
import { rememberAdded, type Added } from '../basket/just-added';
import { OptionField } from '../customisations/option-field';
import { optionsToShow } from '../customisations/options-to-show';
import { useOptionForm } from '../customisations/use-option-form';
import { LivePicture } from '../products/live-picture';
import { useErrors, useFormAnswer } from '../ui/action-form';
import { CheckField, TextField } from '../ui/field';
import { sentValue } from '../ui/form-state';
import { ThenAndNow } from './then-and-now';

/** What a line adds to the old total and the new, and to the basket. */
export interface LineTotals {
  then: number;
  now: number;
  added?: Added;
}

interface ReorderLineProps {
  reviewed: ReviewedLine;
  context: Context;
  token?: string;
  onTotals: (totals: LineTotals) => void;
}

/** A line starts ticked, unless it is unavailable or out of stock. */
export function startsTicked({ product }: ReviewedLine): boolean {
  return product.available && product.variants.some((variant) => sellable(variant) > 0);
}

export function ReorderLine({ reviewed, context, token, onTotals }: ReorderLineProps): ReactNode {
  const t = useTranslator();
  const { line, product, today, changes } = reviewed;
  const scope = linePrefix(line.id);
  const answer = useFormAnswer();
  const errors = useErrors();
  const form = useOptionForm({
    product,
    context,
    initial: toLineFields(product, today.selections),
    answer,
    scope,
  });
  const [ticked, setTicked] = useState(
    answer.sent?.some(([name, id]) => name === 'line' && id === line.id) ?? startsTicked(reviewed),
  );
  const [typedQuantity, setTypedQuantity] = useState(
    sentValue(answer, `${scope}quantity`) ?? String(line.quantity),
  );

  const now = useMemo(
    () => lineToday(line, product, form.context, form.fields),
    [line, product, form.context, form.fields],
  );
  const quantity = Math.max(0, readQuantity(typedQuantity));
  const [thenTotal, nowTotal] = [lastSeenPrice(line) * line.quantity, now.unitPrice * quantity];
  const report = useEffectEvent(onTotals);
  useEffect(
    () =>
      report(
        ticked
          ? { then: thenTotal, now: nowTotal, added: { productId: product.id, selections: now.selections } }
          : { then: 0, now: 0 },
      ),
    [ticked, thenTotal, nowTotal, product.id, now.selections],
  );
  useEffect(() => answer.problem && rememberAdded(), [answer.problem]);

  const short = changes.some(({ code }) => code === 'out-of-stock');
  const toMend = optionsToShow(
    [...Object.keys(today.issues), ...(short ? variantAxes(product) : [])],
    today,
    form,
  );
  const stillShort = short && now.variant === today.variant && quantity >= line.quantity;
  const standing = changes.filter(({ code, option, blocking }) =>
    code === 'out-of-stock' ? stillShort : !blocking || !option,
  );

  return (
    <li
      aria-label={product.name}
      className="grid grid-cols-[5rem_minmax(0,1fr)] gap-x-4 gap-y-4 rounded-2xl border bg-white p-4 sm:grid-cols-[9rem_minmax(0,1fr)] sm:gap-x-6 sm:p-6"
    >
      <LivePicture
        layers={drawPicture(product, now.selections, form.context)}
        label={t('reorder.yourProduct', { name: product.name })}
        token={token}
        className="self-start rounded-xl sm:row-span-2"
      />
      <div className="flex items-baseline justify-between gap-x-4 self-center max-sm:flex-col">
        <h2 className="text-xl sm:text-2xl">{product.name}</h2>
        <p className="shrink-0 tabular-nums">
          {thenTotal !== nowTotal && (
            <span className="me-2 text-sm text-muted">
              {t('reorder.wasPrice', { price: money(thenTotal, context.currency) })}
            </span>
          )}{' '}
          <span className="text-lg font-semibold">{t.money(nowTotal, context.currency)}</span>
        </p>
      </div>
      <div className="max-sm:col-span-2">
        <ThenAndNow reviewed={reviewed} now={now} format={context} />
        <ChangeList changes={standing} />
        {product.available && (
          <>
            {toMend.length > 0 && (
              <div className="my-3 space-y-5 rounded-xl bg-sand p-3 sm:p-4">
                {toMend.map((option) => (
                  <OptionField key={option.id} option={option} form={form} />
                ))}
              </div>
            )}
            <div className="flex items-end justify-between gap-4 border-t pt-3">
              <CheckField
                label={t('reorder.orderThisLine')}
                name="line"
                value={line.id}
                checked={ticked}
                onChange={({ target }) => setTicked(target.checked)}
              />
              <TextField
                label={t('reorder.quantity')}
                name={`${scope}quantity`}
                inputMode="numeric"
                value={typedQuantity}
                onChange={({ target }) => setTypedQuantity(target.value)}
                error={errors[`${scope}quantity`]}
                className="w-24 text-sm"
              />
            </div>
          </>
        )}
      </div>
    </li>
  );
}
