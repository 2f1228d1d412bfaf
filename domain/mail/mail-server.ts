import { z } from 'zod';
import { email, typedCode } from '../shared/typed-text';

export const securities = {
  tls: 'SSL/TLS',
  starttls: 'STARTTLS',
  none: 'None',
} as const;

export type Security = keyof typeof securities;

/** Where a mail server is and who signs in to it, for sending or for collecting. */
export interface MailAccount {
  host: string;
  port: number;
  security: Security;
  username: string;
}

export interface Preset extends Omit<MailAccount, 'username'> {
  name: string;
}

export const smtpPresets: Preset[] = [
  { name: 'Brevo', host: 'smtp-relay.brevo.com', port: 587, security: 'starttls' },
  { name: 'Fastmail', host: 'smtp.fastmail.com', port: 465, security: 'tls' },
  { name: 'Gmail', host: 'smtp.gmail.com', port: 465, security: 'tls' },
  { name: 'iCloud', host: 'smtp.mail.me.com', port: 587, security: 'starttls' },
  { name: 'Mailgun', host: 'smtp.mailgun.org', port: 465, security: 'tls' },
  { name: 'Microsoft 365', host: 'smtp.office365.com', port: 587, security: 'starttls' },
  { name: 'Postmark', host: 'smtp.postmarkapp.com', port: 2525, security: 'starttls' },
  { name: 'SendGrid', host: 'smtp.sendgrid.net', port: 587, security: 'starttls' },
  { name: 'Yahoo', host: 'smtp.mail.yahoo.com', port: 465, security: 'tls' },
];

const BAD_PORT = 'Enter a number from 1 to 65535.';

export const mailAccountFields = z.object({
  host: typedCode('Enter the server’s name.', 253)
    .toLowerCase()
    .refine(
      (host) => /^[\p{L}\p{N}_.-]*$/u.test(host) || z.ipv6().safeParse(host).success,
      'Enter only the server’s name, such as mail.example.com.',
    ),
  port: typedCode(BAD_PORT)
    .regex(/^\d+$/, BAD_PORT)
    .transform(Number)
    .refine((port) => port >= 1 && port <= 65_535, BAD_PORT),
  security: z.enum(Object.keys(securities) as Security[], 'Choose one of these.'),
  username: typedCode(undefined, 254).default(''),
  /** Empty means the saved password. */
  password: z
    .string('This must be text.')
    .max(1_000, 'Use at most 1000 characters.')
    .regex(/^[^\p{Cc}\p{Cs}]*$/u, 'Use one line of ordinary text.')
    .default(''),
});

export type TypedAccount = z.infer<typeof mailAccountFields>;

export const mailServerForm = mailAccountFields.extend({ fromAddress: email });
export const testRecipientForm = z.object({ testTo: email });

export type TypedMailServer = z.infer<typeof mailServerForm>;

/** Whether a password that was saved for one account may be used for another. */
export function isSameAccount(saved: MailAccount, typed: MailAccount): boolean {
  return (['host', 'port', 'security', 'username'] as const).every((field) => saved[field] === typed[field]);
}
