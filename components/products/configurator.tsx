'use client';

import { useEffect, useRef, useState, type ReactNode, type SyntheticEvent } from 'react';
import { flushSync } from 'react-dom';
import { useTranslator } from '#translator';
import type { Context } from '@/domain/customisations/kind';
import { offered } from '@/domain/customisations/option';
import type { OptionFields } from '@/domain/customisations/option-fields';
import { shownPrice } from '@/domain/pricing/lowest-price';
import { shareableUrl } from '@/domain/products/configuration-url';
import { MADE_TO_ORDER_NOTICE, willBeMadeToOrder } from '@/domain/products/made-to-order';
import { drawPicture, hasLivePicture } from '@/domain/products/picture';
import { localImages, type Product } from '@/domain/products/product';
import { rememberAdded } from '../basket/just-added';
import { OptionSections } from '../customisations/option-sections';
import { useOptionForm } from '../customisations/use-option-form';
import { Button } from '../ui/button';
import { TextField } from '../ui/field';
import { focusInvalid } from '../ui/focus-invalid';
import { sentValue, type FormAction } from '../ui/form-state';
import { interceptSubmit, useFormAction } from '../ui/use-form-action';
import { BuyBar } from './buy-bar';
import { Gallery } from './gallery';
import { LivePicture } from './live-picture';
import { PriceBreakdown } from './price-breakdown';
import { PriceLine } from './price-line';
import { ShareLink } from './share-link';
import { StockState } from './stock-state';
import { useUrlSync } from './use-url-sync';

interface ConfiguratorProps {
  product: Product;
  context: Context;
  lowestPrice: number;
  taxNote?: string;
  /** The options in the page's URL. */
  shared?: OptionFields;
  addToBasket: FormAction;
  heading: ReactNode;
  summary: ReactNode;
}

export function Configurator({
  product,
  context,
  lowestPrice,
  taxNote,
  shared,
  addToBasket,
  heading,
  summary,
}: ConfiguratorProps): ReactNode {
  const t = useTranslator();
  const { state, pending, action, send } = useFormAction(addToBasket);
  const { problem, sent } = state;
  const form = useOptionForm({ product, context, initial: shared, answer: state });
  const element = useRef<HTMLFormElement>(null);
  const [quantity, setQuantity] = useState(Number(sentValue(state, 'quantity')));
  useUrlSync(form, element, Boolean(shared ?? sent), [quantity, setQuantity]);
  useEffect(() => {
    if (!problem) return;
    rememberAdded();
    focusInvalid(element.current);
  }, [problem]);

  const { selections, issues, variant } = form.configuration;
  const complete = Object.keys(issues).length === 0;
  const amount = t.money(shownPrice(form.configuration, lowestPrice), context.currency);
  const price = complete ? amount : t('pricing.from', { price: amount });
  const picture = hasLivePicture(product) ? (
    <LivePicture
      layers={drawPicture(product, selections, form.context)}
      label={t('product.asDesigned', { product: product.name })}
      eager
    />
  ) : undefined;

  function submit(event: SyntheticEvent<HTMLFormElement, SubmitEvent>): void {
    const data = interceptSubmit(event);
    if (pending || form.uploading) return;
    flushSync(form.showAllErrors);
    if (!complete) return focusInvalid(element.current);
    rememberAdded({ productId: product.id, selections });
    send(data);
  }

  return (
    <div className="grid items-start gap-x-14 gap-y-6 lg:grid-cols-[minmax(0,7fr)_minmax(0,5fr)]">
      <div className="top-6 min-w-0 lg:sticky">
        <Gallery images={localImages(product.images)} live={picture} revision={form.fields} />
      </div>
      <form data-replay-input ref={element} action={action} onSubmit={submit} noValidate className="min-w-0">
        <div className="space-y-3 pb-6">
          {heading}
          <PriceLine form={form} price={price} taxNote={taxNote} />
          {summary}
          <StockState product={product} variant={variant} />
        </div>
        <input type="hidden" name="product" value={product.path} />
        <OptionSections form={form} refused={Object.keys(problem?.fields ?? {})} />
        <div className="flex items-end justify-between gap-4 border-t py-5">
          <TextField
            label={t('product.quantity')}
            name="quantity"
            type="number"
            min={1}
            defaultValue={sentValue(state, 'quantity') ?? 1}
            onChange={({ target }) => setQuantity(target.valueAsNumber)}
            error={problem?.fields?.quantity}
            className="max-w-56 [&_input]:w-24"
          />
          {offered(product.options).length > 0 && <ShareLink url={shareableUrl(product, form.fields)} />}
        </div>
        <PriceBreakdown form={form} />
        {willBeMadeToOrder(product, selections) && (
          <p className="mb-4 text-sm text-muted">{t.say(MADE_TO_ORDER_NOTICE)}</p>
        )}
        <BuyBar
          form={form}
          price={quantity > 1 ? t('pricing.each', { price }) : price}
          picture={picture}
          pending={pending}
          refusal={problem?.detail}
        />
        <noscript>
          <Button look="secondary" name="intent" value="preview" className="w-full">
            {t('product.updatePreview')}
          </Button>
        </noscript>
      </form>
    </div>
  );
}
