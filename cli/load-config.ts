import { existsSync } from 'node:fs';
import path from 'node:path';
import { configFile } from '@/infrastructure/environment';
import { PlainError } from '@/infrastructure/plain-error';
import { ROOT } from '@/infrastructure/root';

/** An installed shop runs from a copy in .bespoke/ (see stage.js), and its owner's files are beside that folder. */
const PROJECT = path.basename(path.dirname(ROOT)) === '.bespoke' ? path.resolve(ROOT, '../..') : ROOT;

const USUAL_FILES = ['ts', 'mts', 'js', 'mjs'].map((type) => path.join(PROJECT, `bespoke.config.${type}`));

const LOAD_TIMEOUT_MS = 30_000;

async function importConfig(file: string): Promise<unknown> {
  const { createJiti } = await import('jiti');
  const jiti = createJiti(import.meta.url, {
    interopDefault: false,
    // A checkout has no package of this name to find. The others are the paths in tsconfig.json.
    alias: {
      'bespoke-shop': ROOT,
      '@/domain/result': path.join(ROOT, 'domain/shared/result'),
      '@': ROOT,
    },
  });
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<never>((_resolve, reject) => {
    const reason = new Error(`It was still loading after ${LOAD_TIMEOUT_MS / 1_000} seconds.`);
    timer = setTimeout(reject, LOAD_TIMEOUT_MS, reason);
  });
  try {
    return (await Promise.race([jiti.import<{ default?: unknown }>(file), late])).default;
  } catch (error) {
    const { message = String(error), stack = '' } = error instanceof Error ? error : {};
    const place = stack
      .split('\n')
      .find((line) => line.includes(' at ') && line.includes(path.dirname(file)));
    const isOwn = place && !/node_modules|\.build/.test(place);
    throw new PlainError(`${file} could not be loaded:\n  ${message}${isOwn ? `\n${place}` : ''}`);
  } finally {
    clearTimeout(timer);
  }
}

/** Installs the plug-ins of bespoke.config.ts in this process. A shop with no such file loads nothing. */
export async function loadConfig(): Promise<void> {
  const file = configFile() ?? USUAL_FILES.find((each) => existsSync(each));
  if (!file) return;
  if (!existsSync(file)) throw new PlainError(`BESPOKE_CONFIG names ${file}, which does not exist.`);
  const { installPlugins } = await import('@/services/plugins/installed');
  installPlugins(await importConfig(file), file);
}
