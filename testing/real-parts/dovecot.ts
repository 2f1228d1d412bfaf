import { execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { ImapFlow } from 'imapflow';
import { probePort } from '@/infrastructure/free-port';
import { makeCertificate } from './certificates';
import { findProgram, lacks, type Scratch } from './programs';

export const MAILBOX_PASSWORD = 'open-sesame';

/** Dovecot 2.4 reads another format of configuration. */
export function lacksDovecot() {
  if (lacks('dovecot', 'openssl')) return true;
  const version = execFileSync(findProgram('dovecot')!, ['--version'], { encoding: 'utf8' }).trim();
  if (!version.startsWith('2.3'))
    console.warn(`Skipping a mailbox test. It needs Dovecot 2.3, not ${version}.`);
  return !version.startsWith('2.3');
}

/** Starts an IMAP server on loopback, where every user name has a mailbox. Its certificate is for localhost. */
export async function startDovecot(scratch: Scratch) {
  const authority = await makeCertificate(scratch, 'authority');
  const { certificate, key } = await makeCertificate(scratch, 'localhost', 'authority');
  const [port, tlsPort] = [await probePort(0, '127.0.0.1'), await probePort(0, '127.0.0.1')];
  const [user, group] = [(await scratch.run('id', '-un')).trim(), (await scratch.run('id', '-gn')).trim()];
  const configuration = `
base_dir = ${scratch.path('run')}
state_dir = ${scratch.path('state')}
log_path = /dev/stderr
protocols = imap
listen = 127.0.0.1
default_internal_user = ${user}
default_internal_group = ${group}
default_login_user = ${user}
first_valid_uid = 1
auth_failure_delay = 0
ssl_cert = <${certificate}
ssl_key = <${key}
mail_location = maildir:~/Maildir
mail_fsync = never
passdb {
  driver = static
  args = password=${MAILBOX_PASSWORD} nodelay=y
}
userdb {
  driver = static
  args = uid=${user} gid=${group} home=${scratch.path('homes')}/%u
}
service anvil {
  chroot =
  unix_listener anvil-auth-penalty {
    mode = 0
  }
}
service imap-login {
  chroot =
  inet_listener imap {
    port = ${port}
  }
  inet_listener imaps {
    port = ${tlsPort}
  }
}
`;
  await scratch.serve('dovecot', ['-F', '-c', scratch.write('dovecot.conf', configuration)], 'starting up');
  return { port, tlsPort, authority: authority.certificate };
}

/** A new mailbox, with its owner's own mail program signed in to it. */
export async function openMailbox(port: number) {
  const username = `${randomUUID()}@shop.example`;
  const auth = { user: username, pass: MAILBOX_PASSWORD };
  const client = new ImapFlow({
    host: '127.0.0.1',
    port,
    secure: false,
    doSTARTTLS: false,
    auth,
    logger: false,
  });
  await client.connect();
  return { username, client };
}
