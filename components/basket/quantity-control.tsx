import { useState, type ReactNode, type SyntheticEvent } from 'react';
import { useTranslator } from '#translator';
import type { Line } from '@/domain/basket/basket';
import { Button } from '../ui/button';
import { Icon } from '../ui/icon';
import { interceptSubmit } from '../ui/use-form-action';
import { useBasket } from './basket-context';
import { EditForm } from './edit-form';

function Step({ line, by }: { line: Line; by: 1 | -1 }): ReactNode {
  const t = useTranslator();
  const quantity = Math.max(1, line.quantity + by);
  return (
    <EditForm edit="change" lineId={line.id}>
      <input type="hidden" name="quantity" value={quantity} />
      <button
        aria-label={t(by > 0 ? 'basket.oneMore' : 'basket.oneFewer')}
        aria-disabled={quantity === line.quantity}
        className="flex size-11 items-center justify-center rounded-full hover:bg-sand aria-disabled:opacity-35"
      >
        <Icon name={by > 0 ? 'plus' : 'minus'} className="size-4" />
      </button>
    </EditForm>
  );
}

export function QuantityControl({ line }: { line: Line }): ReactNode {
  const t = useTranslator();
  const { send } = useBasket();
  const [typed, setTyped] = useState<string>();

  function submit(event: SyntheticEvent<HTMLFormElement, SubmitEvent>): void {
    send(interceptSubmit(event));
    setTyped(undefined);
  }

  return (
    <div className="flex items-center rounded-full border border-edge bg-white">
      <Step line={line} by={-1} />
      <EditForm edit="change" lineId={line.id} onSubmit={submit} className="flex items-center">
        <input
          name="quantity"
          aria-label={t('basket.quantity')}
          inputMode="numeric"
          value={typed ?? line.quantity}
          onChange={({ target }) => setTyped(target.value)}
          onBlur={({ target }) => typed !== undefined && target.form?.requestSubmit()}
          className="h-11 w-10 text-center tabular-nums"
        />
        <noscript>
          <Button look="quiet">{t('basket.update')}</Button>
        </noscript>
      </EditForm>
      <Step line={line} by={1} />
    </div>
  );
}
