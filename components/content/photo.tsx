import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import { sourceSet } from '@/domain/media/media';
import { localImages } from '@/domain/products/product';
import type { Image } from '@/domain/shared/field-schemas';
import { Icon } from '../ui/icon';

interface PhotoProps {
  image?: Image | null;
  /** Loads the picture at once. Use it for a picture that is in view when the page opens. */
  eager?: boolean;
  /** How wide it is drawn, so that the browser can choose a size. */
  sizes?: string;
  className?: string;
}

export function Placeholder({ className = '' }: { className?: string }): ReactNode {
  const t = useTranslator();
  return (
    <span
      role="img"
      aria-label={t('ui.noPicture')}
      className={`flex items-center justify-center bg-sand text-edge/60 ${className}`}
    >
      <Icon name="reel" className="size-1/4 stroke-[0.8]" />
    </span>
  );
}

export function Photo({
  image,
  eager,
  sizes = '(min-width: 64rem) 50vw, 100vw',
  className = 'aspect-square',
}: PhotoProps): ReactNode {
  const [shown] = localImages(image ? [image] : []);
  if (!shown) return <Placeholder className={`w-full ${className}`} />;
  return (
    <img
      src={shown.src}
      srcSet={sourceSet(shown.src)}
      sizes={sourceSet(shown.src) && sizes}
      alt={shown.alt}
      loading={eager ? 'eager' : 'lazy'}
      fetchPriority={eager ? 'high' : undefined}
      className={`w-full bg-sand object-cover ${className}`}
    />
  );
}
