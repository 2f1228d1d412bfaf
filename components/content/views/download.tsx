import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import { buttonClass } from '../../ui/button';
import { BuyForm } from './buy-form';
import { FactPanel } from './fact-list';
import type { ViewProps } from './view-props';

export function DownloadView(props: ViewProps): ReactNode {
  const t = useTranslator();
  const {
    item: { id, facts },
    product,
  } = props;
  return (
    <FactPanel facts={[[t('downloads.file'), t.say(facts.detail)]]}>
      {product ? (
        <BuyForm {...props} product={product} />
      ) : (
        <a href={`/files/${id}`} className={buttonClass()}>
          {t('downloads.download')}
        </a>
      )}
    </FactPanel>
  );
}
