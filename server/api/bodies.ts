import { z } from 'zod';
import { limits } from '@/domain/shared/limits';
import { parse } from '@/domain/shared/parse';
import { message } from '@/domain/shared/phrase';
import { fail, ok } from '@/domain/shared/result';
import { readBody } from '@/infrastructure/http/read-body';
import { readFile } from '@/services/uploads/read-file';
import type { Body } from './route';

/** Unlike a Buffer, it drops a byte order mark. */
const utf8 = new TextDecoder();

function isDeeperThan(levels: number, value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return levels === 0 || Object.values(value).some((inner) => isDeeperThan(levels - 1, inner));
}

interface JsonOptions {
  maxBytes?: number;
  /** Whether an empty body is read as `{}`. */
  isOptional?: boolean;
}

/** It is read as JSON whatever its Content-Type says, since `curl -d` calls every body a form. */
export function jsonBody<Value>(
  schema: z.ZodType<Value>,
  { maxBytes = limits.jsonBodyBytes, isOptional }: JsonOptions = {},
): Body<Value> {
  return {
    mediaType: 'application/json',
    schema,
    isOptional,
    async read(request) {
      const bytes = await readBody(request, maxBytes);
      if (!bytes) return fail('too-large', message('requests.bodyTooLarge', { kilobytes: maxBytes / 1024 }));
      if (isOptional && bytes.length === 0) return parse(schema, {});
      let data: unknown;
      try {
        data = JSON.parse(utf8.decode(bytes));
      } catch {
        return fail('invalid', message('requests.notJson'));
      }
      return isDeeperThan(limits.jsonDepth, data)
        ? fail('invalid', message('requests.nestedTooDeep', { depth: limits.jsonDepth }))
        : parse(schema, data);
    },
  };
}

export const fileBody: Body<File> = {
  mediaType: 'multipart/form-data',
  schema: z.object({ file: z.file() }),
  read: readFile,
};

interface RawBody extends Omit<Body<Buffer>, 'read'> {
  maxBytes: number;
  /** What to say of a longer body. */
  tooLarge: string;
}

/** The bytes as they were sent. The schema only describes them. */
export function rawBody({ maxBytes, tooLarge, ...described }: RawBody): Body<Buffer> {
  return {
    ...described,
    async read(request) {
      const bytes = await readBody(request, maxBytes);
      return bytes ? ok(bytes) : fail('too-large', tooLarge);
    },
  };
}
