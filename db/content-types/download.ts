import { jsonb, pgTable } from 'drizzle-orm/pg-core';
import { detailLine } from '@/db/content-types/definition';
import type { StoredFile } from '@/domain/content/check-document';
import { describeBytes } from '@/domain/media/media';
import { money } from '../schema/columns';
import { versionKey } from '../schema/content';
import { imageField, picture, type ContentDefinition } from './definition';

export const downloadVersions = pgTable('download_versions', {
  versionId: versionKey(),
  image: picture(),
  file: jsonb().$type<StoredFile>(),
  price: money(),
});

export const downloadType: ContentDefinition<typeof downloadVersions> = {
  info: {
    type: 'download',
    name: 'Download',
    plural: 'Downloads',
    prefix: '/downloads',
    layout: 'rows',
    purchasable: true,
    deliversFile: true,
    fields: [
      imageField,
      { name: 'file', label: 'File', kind: 'file', required: true },
      { name: 'price', label: 'Price', kind: 'money', help: 'Empty if it is free.' },
    ],
  },
  table: downloadVersions,
  facts: ({ image, file, price }) => ({
    image,
    detail: file ? detailLine(file.name, describeBytes(file.bytes)) : '',
    price: price || null,
    fileId: file?.id,
  }),
};
