import { once } from 'node:events';
import http, { type IncomingMessage } from 'node:http';
import https from 'node:https';
import { setTimeout as sleep } from 'node:timers/promises';
import { MAX_DETAIL_LENGTH, type AttemptOutcome } from '@/domain/integrations/delivery';
import { fail, type Failure } from '@/domain/shared/result';
import { webhookAllowedAddresses } from '@/infrastructure/environment';
import { checkedLookup, checkUrl, ipCheckFor, RefusedUrlError } from '@/infrastructure/http/public-ip';

const PRIVATE_ADDRESS =
  'That address is on a private network. Whoever runs the server can allow it with WEBHOOK_ALLOWED_ADDRESSES.';

const LOOKUP_PATIENCE_MS = 3_000;

/** A name that cannot be looked up now is accepted, since every attempt checks the address again. */
export async function refusePrivateUrl(text: string): Promise<Failure | undefined> {
  const url = new URL(text);
  const allows = ipCheckFor(url, webhookAllowedAddresses());
  // Looking up an IP address gives that address, so this checks those too.
  const checked = new Promise((resolve) => {
    checkedLookup(allows)(url.hostname.replace(/^\[|\]$/g, ''), {}, resolve);
  });
  const error = await Promise.race([checked, sleep(LOOKUP_PATIENCE_MS, undefined, { ref: false })]);
  return error instanceof RefusedUrlError ? fail('invalid', PRIVATE_ADDRESS, 'url') : undefined;
}

async function readStart(response: IncomingMessage): Promise<string> {
  let text = '';
  for await (const chunk of response.setEncoding('utf8') as AsyncIterable<string>) {
    text += chunk;
    if (text.length >= MAX_DETAIL_LENGTH) break;
  }
  return text;
}

/** Posts JSON once. Only a 2xx answer is a success, and a redirect is never followed. It throws if there is no answer. */
export async function postWebhook(
  target: string,
  { headers, body, signal }: { headers: Record<string, string>; body: string; signal: AbortSignal },
): Promise<AttemptOutcome> {
  const url = new URL(target);
  const allows = ipCheckFor(url, webhookAllowedAddresses());
  try {
    checkUrl(url, allows);
    const request = (url.protocol === 'https:' ? https : http).request(url, {
      method: 'POST',
      signal,
      agent: false,
      lookup: checkedLookup(allows),
      headers: { 'Content-Type': 'application/json', 'User-Agent': 'Bespoke', ...headers },
    });
    // An error after the answer has begun would end the process if nothing listened.
    request.on('error', () => undefined).end(body);
    const [response] = (await once(request, 'response')) as [IncomingMessage];
    const { statusCode = 0 } = response;
    const succeeded = statusCode >= 200 && statusCode < 300;
    const detail = succeeded ? '' : await readStart(response).catch(() => '');
    response.destroy();
    return { succeeded, statusCode, detail };
  } catch (error) {
    throw error instanceof RefusedUrlError ? new Error(PRIVATE_ADDRESS) : error;
  }
}
