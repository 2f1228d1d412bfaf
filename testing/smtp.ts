import { once } from 'node:events';
import { simpleParser, type ParsedMail } from 'mailparser';
import { SMTPServer } from 'smtp-server';

export const SMTP_PASSWORD = ' p@ss:w/rd%20é ';

/** A mail server on loopback with no encryption. It takes one password, and refuses mail from or to nobody@example.com. */
export async function startSmtp() {
  const seen = { passwords: [] as string[], mail: [] as ParsedMail[], raw: [] as Buffer[] };
  const refuse = (text: string, responseCode: number) => Object.assign(new Error(text), { responseCode });
  const checkAddress = ({ address }, _session, done) =>
    done(address === 'nobody@example.com' ? refuse('Unknown here', 550) : undefined);
  const server = new SMTPServer({
    allowInsecureAuth: true,
    authOptional: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 100,
    onAuth({ password }, _session, done) {
      seen.passwords.push(password);
      done(password === SMTP_PASSWORD ? undefined : refuse('Bad password', 535), { user: 'shop' });
    },
    onMailFrom: checkAddress,
    onRcptTo: checkAddress,
    async onData(stream, _session, done) {
      const raw = Buffer.concat(await stream.toArray());
      seen.raw.push(raw);
      seen.mail.push(await simpleParser(raw));
      done(null, 'Queued as 42');
    },
  });
  // A client that tries TLS on this port leaves abruptly.
  server.on('error', () => undefined);
  const listener = server.listen(0, '127.0.0.1');
  await once(listener, 'listening');
  const port: number = listener.address().port;
  return { ...seen, port, stop: () => new Promise<void>((resolve) => server.close(resolve)) };
}
