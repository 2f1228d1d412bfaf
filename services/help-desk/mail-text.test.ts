import { expect, test } from 'vitest';
import { mimePart, multipart } from '@/testing/mail';
import { accepted } from '@/testing/samples';
import { readMail } from './read-mail';

const plain = (text: string) => mimePart('text/plain', text);
const html = (text: string) => mimePart('text/html', `<p>${text}</p>`);
const picture = mimePart('image/png; name=plan.png', 'PNG');
const read = async (part: string) =>
  accepted(await readMail(Buffer.from(`From: sam@example.com\r\n${part}`)));

test.each([
  [
    'HTML and then a plain footer',
    multipart('mixed', html('Make it 90 cm wide'), plain('Scanned for viruses')),
    'Make it 90 cm wide\n\nScanned for viruses',
  ],
  [
    'text around a picture',
    multipart('mixed', plain('One'), picture, html('Two'), plain('Three')),
    'One\n\nTwo\n\nThree',
  ],
  [
    'two versions and a footer',
    multipart('mixed', multipart('alternative', plain('*One*'), html('One')), html('Two')),
    '*One*\n\nTwo',
  ],
  [
    'an empty plain version',
    multipart('alternative', plain(' '), multipart('related', html('One'), picture)),
    'One',
  ],
  [
    'a plain version that is only a stub',
    multipart('alternative', plain('HTML'), html('Make it 90 cm wide')),
    'Make it 90 cm wide',
  ],
  [
    'a plain version that says something else',
    multipart('alternative', plain('Please view this as HTML.'), html('Make it 90 cm wide')),
    'Please view this as HTML.\n\nMake it 90 cm wide',
  ],
  [
    'words outside the body of the HTML',
    mimePart(
      'text/html',
      'One<html><head><title>Mail</title><style>p{}</style></head><body><p>Two</p></body></html>Three',
    ),
    'One\n\nTwo\n\nThree',
  ],
  ['a heading in small letters', mimePart('text/html', '<h1>McKay</h1>'), 'McKay'],
  ['a part with no headers', multipart('mixed', html('One'), '\r\nTwo'), 'One\n\nTwo'],
  [
    'flowed lines',
    mimePart('text/plain; format=flowed', 'One \r\ntwo\r\n> Three \r\n> four\r\n-- \r\nSam'),
    'One two\n> Three four\n-- \nSam',
  ],
  [
    'a message forwarded inline',
    multipart(
      'mixed',
      plain('See below'),
      `Content-Disposition: inline\r\n${mimePart('message/rfc822', `From: =?utf-8?Q?Zo=C3=AB?= <zoe@example.com>\r\nSubject: Crème\r\n${html('One')}`)}`,
    ),
    'See below\n\nFrom: Zoë <zoe@example.com>\nSubject: Crème\n\nOne',
  ],
])('a message of %s has every part once, in order', async (_name, part, body) => {
  expect((await read(part)).body).toBe(body);
});

test('a picture between texts is still attached', async () => {
  const { files } = await read(multipart('mixed', html('One'), picture, plain('Two')));
  expect([files.length, files[0].name, await files[0].text()]).toEqual([1, 'plan.png', 'PNG']);
});
