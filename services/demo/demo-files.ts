import { readFile } from 'node:fs/promises';
import path from 'node:path';
import type { Result } from '@/domain/shared/result';
import { inEnglish } from '@/domain/words/english';
import { ROOT } from '@/infrastructure/root';

export function readDemoFile(...parts: string[]): Promise<Buffer<ArrayBuffer>> {
  return readFile(path.join(ROOT, 'demo', ...parts));
}

export async function readDemoJson<T>(name: string): Promise<T> {
  return JSON.parse(String(await readDemoFile(name))) as T;
}

export function unwrap<T>(result: Result<T>): T {
  if (!result.ok) throw new Error(`The demo did not load: ${inEnglish(result.problem.detail)}`);
  return result.value;
}
