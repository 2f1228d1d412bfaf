import { once } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';
import { onPublicChange } from '@/db/changes';
import { dataPath, host, port, siteUrl } from '@/infrastructure/environment';
import { probePort } from '@/infrastructure/free-port';
import { onExit } from '@/infrastructure/lifetime';
import { PlainError } from '@/infrastructure/plain-error';
import { ROOT } from '@/infrastructure/root';
import { createIpRecorder } from './client-ip';
import { compressResponse } from './compress';
import { createAssetSender } from './compressed-assets';
import { fillErrorPage } from './fill-error-pages';
import { captureConsole, createLog, traceRequest } from './log';
import { withPageCache } from './page-cache/page-cache';
import { correctProxyHeaders, refuseForeignForm } from './proxy-headers';
import { refuseOversized } from './refuse-oversized';
import { createHeaderSetter } from './security-headers';

const GRACE_MS = 5_000;

/** A proxy that reuses a connection just as we close it answers 502, so the proxy must close first. Most do within two minutes. */
const KEEP_ALIVE_MS = 125_000;

function throwListenError(error: NodeJS.ErrnoException): never {
  if (error.code === 'EADDRINUSE')
    throw new PlainError(`Port ${port()} is in use, so stop what is using it or set PORT to another.`);
  throw error instanceof PlainError
    ? error
    : new PlainError(`Cannot listen on ${host()}:${port()} (${error.code}), so check HOST and PORT.`);
}

export async function checkPort(): Promise<void> {
  await probePort(port(), host()).catch(throwListenError);
}

/** Next answers 500 to a path that cannot be decoded, such as `/50%-off`. With its percent signs escaped, it gets a 404. */
function escapeStrayPercents(url: string): string {
  const [path = ''] = url.split('?', 1);
  try {
    decodeURIComponent(path);
    return url;
  } catch {
    return path.replaceAll('%', '%25') + url.slice(path.length);
  }
}

/** Stops accepting connections, and gives the requests in progress a few seconds to finish. */
async function drain(server: Server): Promise<void> {
  const closed = once(server.close(), 'close');
  const sweep = setInterval(() => server.closeIdleConnections(), 50);
  await Promise.race([closed, new Promise((resolve) => setTimeout(resolve, GRACE_MS))]);
  clearInterval(sweep);
}

/** Serves the shop from this process, so that it shares the database pool and stops with it. */
export async function serve({ dev }: { dev: boolean }): Promise<void> {
  // Next expects to run in the project's folder, so a relative data folder is made absolute first.
  process.env.DATA_DIR = dataPath();
  process.chdir(ROOT);
  onExit(await onPublicChange());

  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS, headersTimeout: KEEP_ALIVE_MS + 5_000 });
  const { default: next } = await import('next');
  const app = next({ dev, dir: ROOT, hostname: host(), port: port(), httpServer: server });
  await app.prepare();
  const handle = app.getRequestHandler();
  const recordIp = createIpRecorder();
  const setSecurityHeaders = createHeaderSetter({ dev });
  const sendAsset = createAssetSender();
  const log = createLog();
  const site = siteUrl();
  const render: RequestListener = (request, response) => {
    correctProxyHeaders(request, site);
    setSecurityHeaders(request, response);
    compressResponse(request, response);
    fillErrorPage(request, response);
    request.url = escapeStrayPercents(request.url ?? '/');
    if (refuseForeignForm(request, response) || refuseOversized(request, response)) return;
    void handle(request, response);
  };
  const answer = dev ? render : withPageCache(render);
  server.on('request', (request, response) =>
    traceRequest(log, request, response, () => {
      if (!dev && sendAsset(request, response)) return;
      recordIp(request);
      answer(request, response);
    }),
  );

  await once(server.listen(port(), host()), 'listening').catch(throwListenError);
  if (!dev) captureConsole(log);
  onExit(() => app.close());
  onExit(() => drain(server));
}
