import { z } from 'zod';
import type { Exchange } from './route';

const mediaTypes = new WeakMap<z.ZodType, string>();

/** The `answer` of a route whose handler returns a `File`. */
export function fileAnswer(mediaType: string): z.ZodFile {
  const schema = z.file();
  mediaTypes.set(schema, mediaType);
  return schema;
}

export function mediaTypeOf(answer: z.ZodType): string {
  return mediaTypes.get(answer) ?? 'application/json';
}

export async function sendFile({ response }: Exchange, file: File): Promise<void> {
  const bytes = Buffer.from(await file.arrayBuffer());
  // encodeURIComponent leaves these four characters, which the header's grammar does not allow.
  const name = encodeURIComponent(file.name).replace(
    /['()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16)}`,
  );
  response.writeHead(200, {
    'Content-Type': file.type || 'application/octet-stream',
    'Content-Length': bytes.length,
    'Content-Disposition': `attachment; filename*=UTF-8''${name}`,
    'Cache-Control': 'no-store',
  });
  response.end(bytes);
}
