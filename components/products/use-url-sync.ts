import { useRouter } from 'next/navigation';
import { useEffect, useEffectEvent, useRef, type RefObject } from 'react';
import { isQuantity } from '@/domain/basket/check-growth';
import { kindOf } from '@/domain/customisations/kind-of';
import { readOptionFields } from '@/domain/customisations/option-fields';
import { configurationUrl } from '@/domain/products/configuration-url';
import type { OptionForm } from '../customisations/use-option-form';
import { useLocalPath } from '../ui/language-prefix';

const PAUSE_MS = 300;

/** Keeps the URL in step with the configuration, so that reloading, going back and sharing all preserve it. */
export function useUrlSync(
  form: OptionForm,
  element: RefObject<HTMLFormElement | null>,
  prefilled: boolean,
  [quantity, setQuantity]: [number, (quantity: number) => void],
): void {
  const configured = configurationUrl(form.product, form.fields);
  const localPath = useLocalPath();
  const url = localPath(
    isQuantity(quantity) && quantity > 1
      ? `${configured}${configured.includes('?') ? '&' : '?'}quantity=${quantity}`
      : configured,
  );
  const router = useRouter();
  const shownUrl = useRef(url);

  // The shopper may have chosen things before the script arrived, or come back to the cached, plain page.
  const catchUp = useEffectEvent(() => {
    const onPage = element.current ? readOptionFields(new FormData(element.current)) : {};
    const found = { ...onPage, ...(prefilled ? {} : readOptionFields(new URLSearchParams(location.search))) };
    // Only the server knows who owns an upload and what its file is called.
    if (!prefilled && form.product.options.some((option) => kindOf(option).isPrivate && found[option.key])) {
      router.replace(location.pathname + location.search, { scroll: false });
    } else if (configurationUrl(form.product, { ...form.fields, ...found }) !== configured) form.set(found);

    const input = element.current?.elements.namedItem('quantity');
    if (!(input instanceof HTMLInputElement)) return;
    const kept = Number(new URLSearchParams(location.search).get('quantity'));
    if (isQuantity(kept) && input.value === '1') input.value = String(kept);
    setQuantity(input.valueAsNumber);
  });
  useEffect(() => catchUp(), []);

  useEffect(() => {
    if (url === shownUrl.current) return;
    const timer = setTimeout(() => {
      shownUrl.current = url;
      // Passing Next's own state keeps its router out of this; it would cancel a navigation under way.
      history.replaceState(history.state, '', url);
    }, PAUSE_MS);
    return () => clearTimeout(timer);
  }, [url]);
}
