import { expect, test } from 'vitest';
import { newToken } from '@/db/tokens';
import { sidewaysPhoto } from '@/testing/photos';
import { limitUploads } from './limit-uploads';
import { readOptionsForm } from './read-options-form';

const withNoCookie = (ip) => ({ basketToken: newToken(), ip });

test('one IP address may send 200 files an hour, however many baskets it starts', async () => {
  const form = new FormData();
  form.set('file.photo', new File([await sidewaysPhoto()], 'us.jpg'));
  const send = (ip) => readOptionsForm(withNoCookie(ip), form);
  await Promise.all(Array.from({ length: 199 }, () => limitUploads(withNoCookie('192.0.2.1'))));

  expect(Object.values((await send('192.0.2.1')).uploads)).toEqual(['us.jpg']);
  const refused = await send('192.0.2.1');
  expect([refused.uploads, refused.problem.fields]).toEqual([
    {},
    { photo: 'There have been too many attempts. Please try again in 60 minutes.' },
  ]);
  expect(Object.values((await send('192.0.2.2')).uploads)).toEqual(['us.jpg']);
});
