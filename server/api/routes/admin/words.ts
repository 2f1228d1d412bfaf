import { z } from 'zod';
import { getShop } from '@/db/repositories/settings/settings';
import { lockWordings, readWordings, saveWordings } from '@/db/repositories/words/wordings';
import { languageTag } from '@/domain/languages/tags';
import { limits } from '@/domain/shared/limits';
import { fail, ok, type Result } from '@/domain/shared/result';
import { listMessages } from '@/domain/words/wordings';
import { adminRoute } from '../../admin/admin-route';
import { jsonBody } from '../../bodies';

const words = z
  .object({
    language: z.string(),
    messages: z.array(
      z.object({
        key: z.string(),
        english: z.string(),
        builtIn: z.string().nullable().describe('Null if the shop does not come with this language'),
        wording: z.string().nullable().describe('The owner’s own text, if there is one'),
      }),
    ),
  })
  .meta({ id: 'Words' });

const changes = z
  .strictObject({
    wordings: z
      .record(z.string(), z.string().nullable())
      .describe('ICU text by key. Null goes back to the built-in text'),
    mayLeaveOut: z.boolean().optional().describe('Whether a text may leave out a placeholder'),
  })
  .meta({ id: 'WordChanges' });

const ofLanguage = {
  path: '/words/{language}',
  tag: 'Languages',
  params: z.object({ language: languageTag }),
  answer: words,
};

async function readWords(language: string): Promise<Result<z.infer<typeof words>>> {
  if (!(await getShop()).languages.includes(language))
    return fail('not-found', 'The shop does not have that language.');
  const messages = listMessages(language, await readWordings(language)).map(
    ({ key, english, builtIn = null, wording = null }) => ({ key, english, builtIn, wording }),
  );
  return ok({ language, messages });
}

export const wordRoutes = [
  adminRoute({
    ...ofLanguage,
    method: 'GET',
    summary: 'List every message in one of the shop’s languages',
    scope: 'words:read',
    handle: ({ params }) => readWords(params.language),
  }),
  adminRoute({
    ...ofLanguage,
    method: 'PATCH',
    summary: 'Reword or reset messages: all of those named, or none',
    scope: 'words:write',
    body: jsonBody(changes, { maxBytes: limits.wordsFileBytes }),
    async current({ params }, tx) {
      await lockWordings(tx);
      return readWords(params.language);
    },
    async handle({ caller, params: { language }, body: { wordings, mayLeaveOut } }) {
      const texts = Object.fromEntries(Object.entries(wordings).map(([key, text]) => [key, text ?? '']));
      const saved = await saveWordings({ language, texts, mayLeaveOut }, caller);
      return saved.ok ? readWords(language) : saved;
    },
  }),
];
