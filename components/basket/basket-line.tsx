import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import type { ReviewedLine } from '@/domain/basket/review';
import { offered } from '@/domain/customisations/option';
import { isShown } from '@/domain/customisations/selections';
import { configurationUrl } from '@/domain/products/configuration-url';
import { isMadeToOrder, MADE_TO_ORDER_NOTICE } from '@/domain/products/made-to-order';
import { drawPicture } from '@/domain/products/picture';
import { money } from '@/domain/shared/phrase';
import { LineNotes } from '../orders/line-notes';
import { LivePicture } from '../products/live-picture';
import { Button, buttonClass } from '../ui/button';
import { sentValue } from '../ui/form-state';
import { Link } from '../ui/link';
import { Notice } from '../ui/notice';
import { useBasket } from './basket-context';
import { ChangeList } from './change-list';
import { DuplicateEditor } from './duplicate-editor';
import { EditForm } from './edit-form';
import { OptionRow } from './option-row';
import { QuantityControl } from './quantity-control';

export function BasketLine({ reviewed, isNew }: { reviewed: ReviewedLine; isNew?: boolean }): ReactNode {
  const t = useTranslator();
  const { basket, state } = useBasket();
  const { line, product, today, total, changes } = reviewed;
  const { context } = basket;
  const options = product.available
    ? offered(product.options).filter((option) => isShown(option, today.selections))
    : [];
  const answered = sentValue(state, 'line') === line.id;

  return (
    <li
      id={line.id}
      aria-label={product.name}
      className="grid grid-cols-[6rem_minmax(0,1fr)] gap-x-4 border-b py-6 sm:grid-cols-[11rem_minmax(0,1fr)] sm:gap-x-7 sm:py-8"
    >
      <LivePicture
        layers={drawPicture(product, today.selections, context)}
        label={t('basket.picture', { product: product.name })}
        className="self-start rounded-xl sm:sticky sm:top-6 sm:row-span-2"
      />
      <div className="flex content-center items-baseline justify-between gap-x-4 max-sm:flex-col max-sm:justify-center">
        <h2 className="text-xl sm:text-2xl">
          {product.available ? (
            <Link href={configurationUrl(product, today.selections)} className="hover:text-accent">
              {product.name}
            </Link>
          ) : (
            product.name
          )}
        </h2>
        <p className="shrink-0 tabular-nums sm:text-end">
          <span className="text-lg font-semibold">{t.money(total, context.currency)}</span>{' '}
          {line.quantity > 1 && (
            <span className="block text-sm text-muted">
              {t('pricing.each', { price: money(today.unitPrice, context.currency) })}
            </span>
          )}
        </p>
      </div>
      <div className="mt-3 max-sm:col-span-2">
        {isNew && (
          <Notice tone="good" className="mb-3">
            {t('basket.added')}
          </Notice>
        )}
        <ChangeList changes={changes}>
          <EditForm edit="accept" lineId={line.id} className="-mb-2">
            <Button look="quiet">{t('basket.accept')}</Button>
          </EditForm>
        </ChangeList>
        {options.map((option) => (
          <OptionRow key={option.id} reviewed={reviewed} option={option} />
        ))}
        {isMadeToOrder(product, today.selections) && (
          <LineNotes notes={[MADE_TO_ORDER_NOTICE]} className="border-t py-3" />
        )}
        <div role="status">
          {answered &&
            state.notices?.map((notice) => (
              <Notice key={notice} tone="info" className="my-3">
                {notice}
              </Notice>
            ))}
        </div>
        {answered && state.problem && !sentValue(state, 'editor') && (
          <Notice tone="bad" role="alert" className="my-3">
            {state.problem.detail}
          </Notice>
        )}
        <div className={`flex items-center gap-x-3 pt-4 ${options.length > 0 ? 'border-t' : ''}`}>
          <QuantityControl line={line} />
          <EditForm edit="remove" lineId={line.id} className="ms-auto">
            <Button look="quiet">{t('basket.remove')}</Button>
          </EditForm>
          {/* Keeps room for the button of `DuplicateEditor`, however long its word is. */}
          {options.length > 0 && (
            <span
              data-label={t('basket.duplicate')}
              className={buttonClass('quiet', 'invisible before:content-[attr(data-label)]')}
            />
          )}
        </div>
        {options.length > 0 && <DuplicateEditor reviewed={reviewed} />}
      </div>
    </li>
  );
}
