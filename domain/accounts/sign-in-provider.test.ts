import { expect, test } from 'vitest';
import { discoveryFault, freeKeys, MICROSOFT, providerForm, readIdentity } from './sign-in-provider';

const guild = { key: 'openid-1', issuer: 'https://id.example' };
const microsoft = { key: MICROSOFT, issuer: 'https://login.microsoftonline.com/common/v2.0' };

test.each([
  [guild, { email: 'Sam@Example.com', email_verified: true }, 'sam@example.com'],
  [guild, { email: 'sam@example.com', email_verified: 'true' }, 'sam@example.com'],
  [guild, { email: 'sam@example.com', email_verified: 'false' }, undefined],
  [guild, { email: 'sam@example.com', xms_edov: true }, undefined],
  [guild, { email_verified: true }, undefined],
  [guild, { email: '\u212Aim@example.com', email_verified: true }, undefined],
  [guild, { email: 's\u200Bam@example.com', email_verified: true }, undefined],
  [microsoft, { email: 'sam@example.com', xms_edov: true }, 'sam@example.com'],
  [microsoft, { email: 'sam@example.com', email_verified: true }, undefined],
  [microsoft, { preferred_username: 'sam@example.com', xms_edov: true }, undefined],
])('from %j, the claims %j verify %s', (provider, claims, email) => {
  expect(readIdentity(provider, { sub: '1', ...claims }).verifiedEmail).toBe(email);
});

test('only Microsoft names the issuer in its claims, since it has one for each organisation', () => {
  const claims = { sub: '1', iss: 'https://login.microsoftonline.com/42/v2.0' };
  expect([guild, microsoft].map((each) => readIdentity(each, claims).issuer)).toEqual([
    guild.issuer,
    claims.iss,
  ]);
});

test.each([
  ['https://id.example/realm/.well-known/openid-configuration', 'https://id.example/realm'],
  ['http://127.0.0.1:9000', 'http://127.0.0.1:9000'],
  ['http://id.example', undefined],
  ['https://jo:pw@id.example', undefined],
  ['https://id.example?x', undefined],
  ['id.example', undefined],
])('the issuer %s is read as %s', (issuer, read) => {
  expect(
    providerForm.safeParse({ key: 'openid-1', name: 'Guild', clientId: 'shop', issuer }).data?.issuer,
  ).toBe(read);
});

test('a provider’s description must name the issuer, and have secure endpoints', () => {
  const good = {
    issuer: 'https://id.example/',
    authorization_endpoint: 'https://id.example/a',
    token_endpoint: 'https://id.example/t',
    userinfo_endpoint: 'https://id.example/u',
  };
  const faultOf = (change) => discoveryFault(guild, { ...good, ...change });
  expect(faultOf({})).toBeUndefined();
  expect(faultOf({ issuer: 'https://other.example' })).toContain('calls itself https://other.example');
  expect(faultOf({ token_endpoint: 'http://id.example/t' })).toContain('https');
  expect(faultOf({ userinfo_endpoint: undefined })).toContain('userinfo');
  expect(faultOf({ token_endpoint_auth_methods_supported: ['none'] })).toContain('client_secret_basic');
  const issuer = 'https://login.microsoftonline.com/{tenantid}/v2.0';
  expect(discoveryFault(microsoft, { ...good, issuer })).toBeUndefined();
});

test('each preset can be added once, and other providers any number of times', () => {
  expect(freeKeys(['google', 'openid-1', 'openid-3'])).toEqual([MICROSOFT, 'openid-2']);
});
