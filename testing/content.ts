import { definitionOf } from '@/db/content-types/registry';
import { findDocument } from '@/db/repositories/content/documents';
import { explainAbsence } from '@/db/repositories/content/items';
import { findVisible } from '@/db/repositories/content/read-content';
import { search } from '@/db/repositories/search/search';
import type { SaveRequest } from '@/domain/content/editing';
import type { ContentField, Values } from '@/domain/content/fields';
import { createContent } from '@/services/content/create-content';
import { submitContent } from '@/services/content/submit-content';
import { saveFile } from '@/services/media/media';
import { accepted } from './samples';
import { newCustomer } from './shop';

async function sampleValue({ name, kind, choices }: ContentField) {
  if (kind === 'file') {
    const { id, bytes } = accepted(await saveFile(new File(['The pattern'], 'pattern.txt')));
    return { id, name: 'pattern.txt', bytes };
  }
  const time = name.startsWith('end') ? '16:00' : '10:00';
  return {
    text: 'Somewhere',
    date: '2999-07-01',
    time,
    timeZone: 'Europe/London',
    select: choices?.[0],
    image: { src: '/demo/apron/still.svg', alt: '' },
  }[kind];
}

/** An editor, who goes through the same checks as the admin's form. */
export async function newEditor(email = 'editor@example.com') {
  const { user } = await newCustomer(email, 'editor');

  async function save(
    id: number,
    changes: Values,
    then: SaveRequest['then'] = 'publish',
    extra: Partial<SaveRequest> = {},
  ) {
    const { revision, row } = (await findDocument(id))!;
    return submitContent(user.id, { id, type: row.type, revision, changes, then, ...extra });
  }

  /** A draft of any type, with whatever its type requires filled in. */
  async function draft(type: string, name: string, values: Values = {}, parentId: number | null = null) {
    const definition = definitionOf(type);
    const required = definition.info.fields.filter((field) => field.required);
    const filled = await Promise.all(required.map(async (field) => [field.name, await sampleValue(field)]));
    const price = type === 'product' ? { price: 1000 } : {};
    return accepted(
      await createContent(
        definition,
        { name, ...price, ...Object.fromEntries(filled), ...values },
        user,
        parentId,
      ),
    );
  }

  async function publish(type: string, name: string, values: Values = {}, parentId: number | null = null) {
    const id = await draft(type, name, {}, parentId);
    accepted(await save(id, values));
    return id;
  }

  return { id: user.id, save, draft, publish };
}

/** What a viewer gets at an address: the name of what is there, or why there is nothing. */
export async function visit(type: string, path: string, viewer?: number) {
  const definition = definitionOf(type);
  return (
    (await findVisible(definition, path, viewer))?.fields.name ?? explainAbsence(definition, path, viewer)
  );
}

export async function namesFound(text: string, options: Parameters<typeof search>[1] = {}) {
  return (await search(text, options)).items.map(({ name }) => name);
}
