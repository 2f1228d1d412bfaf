import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { ROOT } from '@/infrastructure/root';

// Next has no public list of a build's server actions, nor a public way to call one, so this uses its manifest and its
// encoder. The tests that use this file fail if an upgrade changes either.

const { encodeReply } = createRequire(import.meta.url)(
  'next/dist/compiled/react-server-dom-turbopack/client.node',
);

/** Every server action of the build, with a page that has it. */
export function listActions(root = ROOT) {
  const manifest = readFileSync(path.join(root, '.next/server/server-reference-manifest.json'), 'utf8');
  return Object.entries<{ filename: string; exportedName: string; workers: object }>(
    JSON.parse(manifest).node,
  ).map(([id, { filename, exportedName, workers }]) => ({
    id,
    name: exportedName,
    file: filename.slice(filename.indexOf('app/')),
    page: Object.keys(workers)[0].replace(/^app|\/\(shop\)|\/page$/g, ''),
  }));
}

/** The request that React makes of a form. */
export async function actionRequest(id: string, fields: Record<string, string | number>) {
  const form = new FormData();
  for (const [name, value] of Object.entries(fields)) form.append(name, String(value));
  const parts = [...((await encodeReply([{}, form])) as FormData)].map(
    ([name, value]) => `--part\r\nContent-Disposition: form-data; name="${name}"\r\n\r\n${value}\r\n`,
  );
  return {
    headers: {
      'next-action': id,
      accept: 'text/x-component',
      'content-type': 'multipart/form-data; boundary=part',
    },
    body: `${parts.join('')}--part--\r\n`,
  };
}
