import { useState, type ReactNode } from 'react';
import { useTranslator } from '#translator';
import type { Image } from '@/domain/shared/field-schemas';
import { Photo, Placeholder } from '../content/photo';

interface GalleryProps {
  images: Image[];
  /** The live picture, which comes first. */
  live?: ReactNode;
  /** When this changes the shopper has chosen something, and wants to see it. */
  revision: unknown;
}

export function Gallery({ images, live, revision }: GalleryProps): ReactNode {
  const t = useTranslator();
  const [picked, setPicked] = useState({ index: 0, revision });
  const stills = images.map((image, index) => (
    <Photo key={index} image={image} eager={!live && index === 0} />
  ));
  const slides = live ? [live, ...stills] : stills;
  const current = live && picked.revision !== revision ? 0 : picked.index;
  if (slides.length === 0) return <Placeholder className="aspect-4/3 rounded-2xl lg:aspect-square" />;

  return (
    <div className="flex flex-col gap-3 lg:flex-row-reverse lg:items-start lg:gap-4">
      {/* Without JavaScript the pictures lie side by side, to swipe through. */}
      <div className="relative min-w-0 flex-1 snap-x snap-mandatory overflow-hidden rounded-2xl noscript:flex noscript:overflow-x-auto">
        {slides.map((slide, index) => (
          <div
            key={index}
            className={`shrink-0 snap-start noscript:w-11/12 noscript:only:w-full ${index === current ? '' : 'hidden noscript:block'}`}
          >
            {slide}
          </div>
        ))}
        {live && current === 0 && (
          <p className="absolute start-3 top-3 rounded-full bg-paper/90 px-3 py-1 text-xs font-semibold">
            {t('product.yourDesign')}
          </p>
        )}
      </div>
      {slides.length > 1 && (
        <div className="-m-1 flex gap-2 overflow-auto p-1 lg:max-h-[70vh] lg:flex-col noscript:hidden">
          {slides.map((slide, index) => (
            <button
              key={index}
              type="button"
              aria-label={
                live && index === 0
                  ? t('product.showDesign')
                  : t('product.showPicture', { number: index + 1 })
              }
              aria-pressed={index === current}
              onClick={() => setPicked({ index, revision })}
              className="w-14 shrink-0 overflow-hidden rounded-lg ring-ink aria-pressed:ring-2 lg:w-18"
            >
              <span aria-hidden>{slide}</span>
            </button>
          ))}
        </div>
      )}
    </div>
  );
}
