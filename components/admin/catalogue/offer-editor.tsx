'use client';

import { useMemo, useState, type ReactNode } from 'react';
import type { ListedType } from '@/db/repositories/customisations/library';
import type { Impact } from '@/domain/catalogue/catalogue-changes';
import type { Archive } from '@/domain/catalogue/edit-offer';
import { checkOffer, describeOfferFault, offerOf, type Offer } from '@/domain/catalogue/offer';
import { previewProduct } from '@/domain/catalogue/preview-product';
import type { Context } from '@/domain/customisations/kind';
import type { PriceList } from '@/domain/price-lists/price-list';
import type { Product } from '@/domain/products/product';
import type { Result } from '@/domain/shared/result';
import { same } from '@/domain/shared/same';
import type { UnitSystem } from '@/domain/shared/weights';
import type { TaxClass } from '@/domain/tax/tax';
import { Button } from '../../ui/button';
import { Card } from '../../ui/card';
import { useLeaveWarning } from '../ui/use-leave-warning';
import { useUnsavedWork } from '../ui/use-unsaved-work';
import { AddOption } from './add-option';
import { Basics } from './basics';
import { DraftContext, type Draft } from './draft-context';
import { useImpactReview } from './impact-dialog';
import { OptionCard } from './option-card';
import { PriceNotices } from './price-notices';
import { TermsFields } from './terms-fields';
import { TryIt } from './try-it';
import { VariantTable } from './variant-table';

interface OfferEditorProps {
  product: Product;
  archive: Archive;
  library: ListedType[];
  taxClasses: TaxClass[];
  units: UnitSystem;
  priceLists: PriceList[];
  context: Context;
  /** Without this, changes can be tried out but not saved. */
  saveOffer?: (
    productId: number,
    offers: { opened: Offer; draft: Offer },
    confirmed: boolean,
  ) => Promise<Result<Impact>>;
}

export function OfferEditor({
  product,
  archive,
  library,
  taxClasses,
  units,
  priceLists,
  context,
  saveOffer,
}: OfferEditorProps): ReactNode {
  // Until the first edit, the screen shows the stored product. After that, `opened` is the offer that the edits began
  // from.
  const [work, setWork] = useState<{ opened: Offer; draft: Offer }>();
  const [saved, setSaved] = useState(false);
  const [discards, setDiscards] = useState(0);
  const stored = useMemo(() => offerOf(product), [product]);
  const offer = work?.draft ?? stored;
  const faults = useMemo(() => checkOffer(offer), [offer]);
  const changed = saveOffer !== undefined && work !== undefined && !same(work.opened, work.draft);
  const { review, pending, dialog } = useImpactReview();
  useLeaveWarning(changed);
  useUnsavedWork(`offer ${product.id}`, changed ? work : undefined, setWork);

  // While a field is half typed, the panel keeps showing the last draft that was valid.
  const [lastValid, setLastValid] = useState(offer);
  if (faults.length === 0 && lastValid !== offer) setLastValid(offer);
  const preview = useMemo(() => previewProduct(product, lastValid), [product, lastValid]);

  const draft: Draft = {
    offer,
    edit: (change) =>
      setWork((current) => ({ opened: current?.opened ?? stored, draft: change(current?.draft ?? stored) })),
    faultAt: (...path) =>
      faults.find((fault) => path.every((step, index) => fault.path[index] === step))?.message,
    archive,
    library,
    priceLists,
    context,
  };

  const savedMessage = product.available
    ? 'Saved. The shop shows it now.'
    : 'Saved. Shoppers will see it once the product is published.';

  function describeStatus(): string {
    if (!saveOffer)
      return 'Your role lets you see this, but not change it. Nothing that you try here is saved.';
    if (faults[0]) return describeOfferFault(offer, faults[0]);
    if (changed) return 'You have unsaved changes.';
    return saved ? savedMessage : 'No changes yet.';
  }

  function reviewChanges(): void {
    if (!changed || faults.length > 0) return;
    review(
      (confirmed) => saveOffer(product.id, work, confirmed),
      () => finish(true),
    );
  }

  function finish(wasSaved: boolean): void {
    setWork(undefined);
    setSaved(wasSaved);
    if (!wasSaved) setDiscards(discards + 1);
  }

  return (
    <DraftContext value={draft}>
      <div data-replay-input className="grid items-start gap-6 xl:grid-cols-[minmax(0,1fr)_23rem]">
        <div key={discards} className="min-w-0 space-y-6">
          <Card heading="Price and picture">
            <Basics />
          </Card>
          <Card heading="Sale, making and tax">
            <TermsFields taxClasses={taxClasses} />
            <PriceNotices product={preview} context={context} />
          </Card>
          <section className="space-y-2">
            <h2 className="text-xl">Options</h2>
            <ul className="space-y-2 empty:hidden">
              {offer.options.map((option, index) => (
                <OptionCard key={option.key} option={option} index={index} />
              ))}
            </ul>
            <AddOption units={units} />
          </section>
        </div>
        <Card
          key={`variants ${discards}`}
          heading="Variants and stock"
          className="xl:order-last xl:col-span-2"
        >
          <VariantTable />
        </Card>
        <div className="min-w-0 self-stretch">
          <section
            aria-label="Try it"
            className="top-4 overflow-y-auto rounded-2xl border bg-white p-4 xl:sticky xl:max-h-[calc(100svh-7rem)]"
          >
            <h2 className="mb-3 text-xl">Try it</h2>
            <TryIt product={preview} context={context} />
          </section>
        </div>
      </div>
      <div className="sticky bottom-0 z-10 mt-6 flex flex-wrap items-center justify-end gap-x-4 gap-y-1 border-t bg-paper py-3">
        <p role="status" className={`min-w-40 flex-1 ${faults[0] ? 'font-medium text-bad' : 'text-muted'}`}>
          {describeStatus()}
        </p>
        {changed && (
          <Button look="quiet" onClick={() => finish(false)}>
            Discard
          </Button>
        )}
        {saveOffer && (
          <Button busy={pending} aria-disabled={!changed || faults.length > 0} onClick={reviewChanges}>
            Review changes
          </Button>
        )}
      </div>
      {dialog}
    </DraftContext>
  );
}
