import { randomUUID } from 'node:crypto';

/** A raw message. A header that is undefined is left out. */
export function rawMail(
  headers: Record<string, string | undefined> = {},
  body = 'Do you make round cushions?',
) {
  const all = {
    From: 'Sam Reed <sam@example.com>',
    To: 'hello@shop.example',
    Subject: 'Round cushions',
    'Message-ID': `<${randomUUID()}@example.com>`,
    ...headers,
  };
  const lines = Object.entries(all).flatMap(([name, value]) =>
    value === undefined ? [] : `${name}: ${value}`,
  );
  return `${lines.join('\r\n')}\r\n\r\n${body}\r\n`;
}

export function mailWithFiles(files: Record<string, Buffer>, headers: Record<string, string> = {}) {
  const parts = Object.entries(files).map(
    ([name, bytes]) =>
      `Content-Type: text/html\r\nContent-Disposition: attachment; filename="${name}"\r\nContent-Transfer-Encoding: base64\r\n\r\n${bytes.toString('base64').replace(/.{76}/g, '$&\r\n')}`,
  );
  return rawMail(
    { 'Content-Type': 'multipart/mixed; boundary=part', ...headers },
    `${['Content-Type: text/plain\r\n\r\nSee these.', ...parts].map((part) => `--part\r\n${part}\r\n`).join('')}--part--`,
  );
}

export function mimePart(type: string, body: string) {
  return `Content-Type: ${type}\r\n\r\n${body}`;
}

export function multipart(subtype: string, ...parts: string[]) {
  const boundary = randomUUID();
  const body = parts.map((part) => `--${boundary}\r\n${part}\r\n`).join('');
  return mimePart(`multipart/${subtype}; boundary=${boundary}`, `${body}--${boundary}--`);
}

/** A message from Sam as a Google Group passes it on, when his domain's DMARC policy makes the group rewrite From. */
export const throughGoogleGroup = {
  From: `"'Sam Reed' via Hello" <hello@shop.example>`,
  'X-Original-Sender': 'sam@example.com',
  'X-Original-From': 'Sam Reed <sam@example.com>',
  Precedence: 'list',
  'Mailing-list': 'list hello@shop.example; contact hello+owners@shop.example',
  'List-ID': '<hello.shop.example>',
  'List-Post': '<mailto:hello@shop.example>',
};
