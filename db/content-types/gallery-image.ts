import { date, pgTable } from 'drizzle-orm/pg-core';
import { mediaIdOf } from '@/domain/media/media';
import type { FieldErrors } from '@/domain/shared/result';
import { money } from '../schema/columns';
import { versionKey } from '../schema/content';
import { picture, words, type ContentDefinition } from './definition';

export const galleryImageVersions = pgTable('gallery_image_versions', {
  versionId: versionKey(),
  image: picture(),
  caption: words(),
  location: words(),
  takenOn: date(),
  camera: words(),
  lens: words(),
  exposure: words(),
  price: money(),
});

export const galleryImageType: ContentDefinition<typeof galleryImageVersions> = {
  info: {
    type: 'gallery-image',
    name: 'Gallery image',
    plural: 'Gallery',
    prefix: '/gallery',
    layout: 'gallery',
    purchasable: true,
    deliversFile: true,
    fields: [
      {
        name: 'image',
        label: 'Image',
        kind: 'image',
        required: true,
        help: 'Its camera data fills in the fields below.',
      },
      { name: 'caption', label: 'Caption', kind: 'longText' },
      { name: 'location', label: 'Location', kind: 'text' },
      { name: 'takenOn', label: 'Taken on', kind: 'date' },
      { name: 'camera', label: 'Camera', kind: 'text', untranslated: true },
      { name: 'lens', label: 'Lens', kind: 'text', untranslated: true },
      { name: 'exposure', label: 'Exposure', kind: 'text', untranslated: true },
      {
        name: 'price',
        label: 'Price of the full-size file',
        kind: 'money',
        help: 'Empty if it is not for sale.',
      },
    ],
  },
  table: galleryImageVersions,
  initial: () => ({ commentable: true }),
  check: ({ price, image }): FieldErrors =>
    price && !mediaIdOf(image?.src) ? { price: 'Only a picture from the media library can be sold.' } : {},
  facts: ({ image, location, price }) => ({
    image,
    detail: location,
    price: price || null,
    fileId: price ? mediaIdOf(image?.src) : undefined,
  }),
};
