/** Settings of the developer's own shop, none of which may reach a test. */
export const UNSET = {
  DATABASE_URL: '',
  SITE_URL: '',
  HOST: '',
  SMTP_URL: '',
  STRIPE_API_URL: '',
  TRUSTED_PROXIES: '',
  RATE_LIMITS: '',
  MAIL_FROM: '',
  MAIL_SECRET: '',
  DATABASE_DIRECT_URL: '',
  S3_BUCKET: '',
  S3_ENDPOINT: '',
  LOG_LEVEL: '',
  DATABASE_CONNECTIONS: '',
  METRICS_TOKEN: '',
  WEBHOOK_ALLOWED_ADDRESSES: '',
  BESPOKE_CONFIG: '',
  // One process starts soonest. A test of several asks for them.
  WORKERS: '1',
  PGSSLMODE: '',
  PGSSLROOTCERT: '',
};
