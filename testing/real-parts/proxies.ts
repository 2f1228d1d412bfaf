import { readFileSync } from 'node:fs';
import path from 'node:path';
import { probePort } from '@/infrastructure/free-port';
import { makeCertificate } from './certificates';
import type { Scratch } from './programs';

const MANUAL = path.resolve(import.meta.dirname, '../../docs/operator/deploying.md');

export const BARE_NGINX = `
server {
    listen 443 ssl;
    ssl_certificate /fullchain.pem;
    ssl_certificate_key /privkey.pem;
    location / { proxy_pass http://127.0.0.1:3000; }
}`;

function fromManual(language: string) {
  return readFileSync(MANUAL, 'utf8').split(`\`\`\`${language}\n`)[1].split('```')[0];
}

async function prepare(scratch: Scratch) {
  return { ...(await makeCertificate(scratch, 'proxy')), port: await probePort(0, '127.0.0.1') };
}

/** Starts nginx before the shop on that port, and gives the public address. */
export async function startNginx(scratch: Scratch, shopPort: number, servers = fromManual('nginx')) {
  const { certificate, key, port } = await prepare(scratch);
  const local = servers
    .replace('listen 443', `listen 127.0.0.1:${port}`)
    .replace('listen 80', `listen unix:${scratch.path('http.sock')}`)
    .replace(/\S*fullchain.pem/, certificate)
    .replace(/\S*privkey.pem/, key)
    .replace(':3000;', `:${shopPort};`)
    .replaceAll('shop.example.com', 'localhost');
  const folders = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (name) => `${name}_temp_path ${name};`,
  );
  const settings = `daemon off; pid nginx.pid; error_log stderr notice; events {}
    http { access_log off; ${folders.join(' ')} ${local} }`;
  const args = ['-p', scratch.folder, '-e', 'stderr', '-c', scratch.write('nginx.conf', settings)];
  await scratch.serve('nginx', args, 'start worker process');
  return `https://localhost:${port}`;
}

/** The same with Caddy, which is given a certificate so that it asks nobody for one. */
export async function startCaddy(scratch: Scratch, shopPort: number) {
  const { certificate, key, port } = await prepare(scratch);
  const site = fromManual('caddyfile')
    .replace(':3000', `:${shopPort}`)
    .replace('shop.example.com {', `https://:${port} {\nbind 127.0.0.1\ntls ${certificate} ${key}`);
  const settings = `{\nadmin off\nauto_https off\nocsp_stapling off\n}\n${site}`;
  await scratch.serve(
    'caddy',
    ['run', '--config', scratch.write('Caddyfile', settings)],
    'serving initial configuration',
  );
  return `https://localhost:${port}`;
}
