import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import { BuyForm } from './buy-form';
import { FactPanel, ownFacts } from './fact-list';
import type { ViewProps } from './view-props';

export function GalleryImageView(props: ViewProps<{ caption: string }>): ReactNode {
  const t = useTranslator();
  const {
    item: { values },
    product,
  } = props;
  return (
    <>
      {values.caption && <p className="-mt-4 font-serif text-lg text-muted italic">{values.caption}</p>}
      <FactPanel facts={ownFacts(t, props, ['caption', 'price'])}>
        {product && <BuyForm {...props} product={product} />}
      </FactPanel>
    </>
  );
}
