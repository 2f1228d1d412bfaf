import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';

/** A loopback stand-in for S3's put, get, delete and list, which lists one key a page. */
export async function startFakeBucket() {
  const objects = new Map<string, Buffer>();
  const server = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url!, 'http://localhost');
    const key = pathname.replace(/^\/shop\/?/, '');
    const xml = (status: number, text: string) =>
      response.writeHead(status, { 'Content-Type': 'application/xml' }).end(text);
    if (!request.headers.authorization?.startsWith('AWS4-HMAC-SHA256 Credential=test/'))
      return xml(403, '<Error><Code>AccessDenied</Code></Error>');
    if (request.method === 'PUT') objects.set(key, await buffer(request));
    if (request.method === 'DELETE') objects.delete(key);
    if (request.method !== 'GET') return response.end();
    if (key)
      return objects.has(key)
        ? response.end(objects.get(key))
        : xml(404, '<Error><Code>NoSuchKey</Code></Error>');

    const [first, more] = [...objects.keys()]
      .sort()
      .filter(
        (each) =>
          each.startsWith(searchParams.get('prefix')!) &&
          each > (searchParams.get('continuation-token') ?? ''),
      );
    const next = more
      ? `<IsTruncated>true</IsTruncated><NextContinuationToken>${first}</NextContinuationToken>`
      : '';
    xml(
      200,
      `<ListBucketResult>${next}${first ? `<Contents><Key>${first}</Key></Contents>` : ''}</ListBucketResult>`,
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const env = {
    S3_BUCKET: 'shop',
    S3_ENDPOINT: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    AWS_ACCESS_KEY_ID: 'test',
    AWS_SECRET_ACCESS_KEY: 'test',
    AWS_PROFILE: '',
    AWS_EC2_METADATA_DISABLED: 'true',
  };
  return { objects, env, stop: () => void server.close().closeAllConnections() };
}
