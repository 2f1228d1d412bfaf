import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import type { ReviewedLine } from '@/domain/basket/review';
import { describe, shownValue } from '@/domain/customisations/customisation';
import { kindOf } from '@/domain/customisations/kind-of';
import { findValue, type ProductOption } from '@/domain/customisations/option';
import { colourOf } from '@/domain/products/picture';
import { signedMoney } from '@/domain/shared/phrase';
import { Swatch } from '../customisations/swatch';
import { useBasket } from './basket-context';
import { OptionEditor } from './option-editor';
import { useRefusal } from './use-line-editor';

/** One option of a line, which opens to change it in place. */
export function OptionRow({
  reviewed,
  option,
}: {
  reviewed: ReviewedLine;
  option: ProductOption;
}): ReactNode {
  const t = useTranslator();
  const { basket } = useBasket();
  const { line, today, changes } = reviewed;
  const editorId = `${line.id} ${option.key}`;
  const refusal = useRefusal(editorId);

  const [described] = describe([option], today.customisations);
  const value = today.selections[option.key];
  const swatch = colourOf(option, value) ?? findValue(option, value)?.swatch;
  const blocked = changes.some((change) => change.blocking && change.option === option.key);

  return (
    <details open={blocked || Boolean(refusal)} className="group/row border-t">
      <summary className="flex min-h-11 items-center gap-3 py-1.5 text-sm">
        <span className="w-24 shrink-0 text-muted sm:w-36">{option.label}</span>{' '}
        <span className={`flex min-w-0 flex-1 flex-wrap items-center gap-x-2 ${blocked ? 'text-bad' : ''}`}>
          {swatch && <Swatch swatch={swatch} />}
          <span className={`min-w-0 whitespace-pre-line ${described ? 'font-medium' : 'text-muted'}`}>
            {described
              ? t.say(shownValue(described))
              : t(kindOf(option).isYesOrNo ? 'options.no' : 'options.none')}
          </span>{' '}
          {described && described.price !== 0 && (
            <span className="text-muted tabular-nums">
              {t.say(signedMoney(described.price, basket.context.currency))}
            </span>
          )}
        </span>{' '}
        <span className="shrink-0 font-medium link">
          <span className="group-open/row:hidden">{t('basket.change')}</span>
          <span className="hidden group-open/row:inline">{t('ui.close')}</span>
        </span>
      </summary>
      {/* The key starts the editor afresh when the line changes or the server refuses it. */}
      <OptionEditor
        key={JSON.stringify([today.selections, refusal?.sent])}
        reviewed={reviewed}
        option={option}
        editorId={editorId}
      />
    </details>
  );
}
