import { createServer, type RequestListener } from 'node:http';
import { onPublicChange } from '@/db/changes';
import { dataPath, host, metricsToken, port, siteUrl } from '@/infrastructure/environment';
import { shareApiDocument } from '@/infrastructure/http/api-document';
import { onExit } from '@/infrastructure/lifetime';
import { ROOT } from '@/infrastructure/root';
import { apiDocument } from './api/routes';
import { answerApi } from './api/serve-api';
import { createIpRecorder } from './client-ip';
import { compressResponse } from './compress';
import { createAssetSender } from './compressed-assets';
import { fillErrorPage } from './fill-error-pages';
import { drain, listen } from './listen';
import { captureConsole, createLog, createTracer } from './log';
import { createMetrics } from './metrics/endpoint';
import { withPageCache } from './page-cache/page-cache';
import { correctProxyHeaders, refuseForeignForm } from './proxy-headers';
import { markLanguagePrefix, withRequestAudience } from './read-audience';
import { refuseOversized } from './refuse-oversized';
import { createHeaderSetter } from './security-headers';

/** A proxy that reuses a connection just as we close it answers 502, so the proxy must close first. Most do within two minutes. */
const KEEP_ALIVE_MS = 125_000;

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

/** Serves the shop from this process, so that it shares the database pool and stops with it. */
export async function serve({ dev }: { dev: boolean }): Promise<void> {
  // Next expects to run in the project's folder, so a relative data folder is made absolute first.
  process.env.DATA_DIR = dataPath();
  process.chdir(ROOT);
  onExit(await onPublicChange());
  shareApiDocument(apiDocument);

  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS, headersTimeout: KEEP_ALIVE_MS + 5_000 });
  const { default: next } = await import('next');
  const app = next({ dev, dir: ROOT, hostname: host(), port: port(), httpServer: server });
  await app.prepare();
  const handle = app.getRequestHandler();
  const recordIp = createIpRecorder();
  const setSecurityHeaders = createHeaderSetter({ dev });
  const sendAsset = createAssetSender();
  const log = createLog();
  const token = metricsToken();
  const metrics = token ? createMetrics(token) : undefined;
  const traceRequest = createTracer(log, metrics?.record);
  const site = siteUrl();
  const render: RequestListener = (request, response) => {
    correctProxyHeaders(request, site);
    setSecurityHeaders(request, response);
    if (answerApi(request, response)) return;
    compressResponse(request, response);
    fillErrorPage(request, response);
    request.url = escapeStrayPercents(request.url ?? '/');
    if (refuseForeignForm(request, response) || refuseOversized(request, response)) return;
    markLanguagePrefix(request);
    void handle(request, response);
  };
  const answer = withRequestAudience(dev ? render : withPageCache(render));
  server.on('request', (request, response) =>
    traceRequest(request, response, () => {
      if (metrics?.send(request, response) || (!dev && sendAsset(request, response))) return;
      recordIp(request);
      answer(request, response);
    }),
  );

  await listen(server);
  if (!dev) captureConsole(log);
  onExit(() => app.close());
  onExit(() => drain(server));
}
