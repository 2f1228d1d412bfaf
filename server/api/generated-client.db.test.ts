import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import generateTypes, { astToString } from 'openapi-typescript';
import ts from 'typescript';
import { expect, onTestFinished, test } from 'vitest';
import { startAdminApi } from '@/testing/admin-api';
import { sellBoards } from '@/testing/generated-client';
import { stockSamples } from '@/testing/shop';

const TESTING = path.resolve(import.meta.dirname, '../../testing');

test('a client that is generated from the document type-checks, and drives the shop', async () => {
  await stockSamples();
  const { url, key } = await startAdminApi();
  const folder = await mkdtemp(path.join(tmpdir(), 'bespoke-client-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  const document = await (await fetch(`${url}/openapi.json`)).text();
  // A field that has a default may be left out of a request.
  const types = await generateTypes(document, { defaultNonNullable: false });
  await writeFile(path.join(folder, 'shop-api.ts'), astToString(types));

  expect(await sellBoards(url, key)).toEqual({
    order: ['shipped', 2500, 'AB123'],
    refused: 'amount',
    ticket: ['closed', 'One has split.', 'Refunded.'],
  });

  // This comes last, as it blocks for long enough that the server may close an idle connection.
  const program = ts.createProgram([path.join(TESTING, 'generated-client.ts')], {
    strict: true,
    skipLibCheck: true,
    types: [],
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.Preserve,
    rootDirs: [TESTING, folder],
  });
  const faults = ts
    .getPreEmitDiagnostics(program)
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
  expect(faults).toEqual([]);
});
