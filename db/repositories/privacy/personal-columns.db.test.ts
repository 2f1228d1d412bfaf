import { getTableName } from 'drizzle-orm';
import { expect, test } from 'vitest';
import { db, pool } from '@/db/client';
import { definitionOf, typeInfos } from '@/db/content-types/registry';
import { placeOrder } from '@/services/checkout/place-order';
import { deleteUnusedAttachments } from '@/services/help-desk/attachments';
import { receiveMail } from '@/services/help-desk/receive-mail';
import { saveUpload } from '@/services/uploads/save-upload';
import { mailWithFiles } from '@/testing/mail';
import { markPaid } from '@/testing/orders';
import { sidewaysPhoto } from '@/testing/photos';
import { accepted, address, checkout } from '@/testing/samples';
import { newCustomer, productId, stockSamples } from '@/testing/shop';
import { addProvider, identity } from '@/testing/sign-in';
import { addAddress } from '../accounts/addresses';
import { linkIdentity } from '../accounts/identities';
import { completeSetup, saveSetup } from '../accounts/second-factors';
import { createSession } from '../accounts/sessions';
import { findAccount } from '../accounts/users';
import { rate } from '../comments/discussion';
import { addMember, addOrganisation } from '../customers/edit-customers';
import { addEntry } from '../customers/timeline';
import { recordWithdrawal } from '../orders/record-withdrawal';
import { saveBasketAs } from '../saved-orders/manage-saved-orders';
import { deleteAccount } from './delete-account';
import { exportAccount } from './export-account';
import * as classes from './personal-columns';

const namesIn = (...lists) =>
  lists.flatMap((list) =>
    Object.entries(list).flatMap(([table, columns]) =>
      columns.split(/\s+/).map((column) => `${table}.${column}`),
    ),
  );

async function columnsToClass() {
  const ofContentTypes = typeInfos.map(({ type }) => getTableName(definitionOf(type).table));
  const rows = await pool()`
    select relname as table, attname as column from pg_class join pg_attribute on attrelid = pg_class.oid
    where relnamespace = 'public'::regnamespace and relkind = 'r' and attnum > 0 and not attisdropped and attname <> 'id'
      and not exists (select from pg_constraint where contype = 'f' and conrelid = attrelid and attnum = any(conkey))`;
  return rows
    .filter(({ table }) => !ofContentTypes.includes(table))
    .map(({ table, column }) => `${table}.${column}`);
}

/** Every value that the person below gives has "zq" in it, so that it can be found in any column. */
async function markedValuesIn(name) {
  const [table, column] = name.split('.');
  const rows = await pool()`select ${pool()(column)}::text as value from ${pool()(table)}`;
  // A hash or a token may have those letters by chance.
  const withoutTokens = (value) => value?.replace(/[\w+-]{20,}/g, '');
  return rows.flatMap(({ value }) => withoutTokens(value)?.match(/zq[a-z]*/gi) ?? []);
}

/** Someone who has left data in every personal column. Give them any new one here. */
async function personWithEverything() {
  await stockSamples();
  const email = 'zqmail@example.com';
  const person = await newCustomer(email);
  const { user } = person;
  const photo = accepted(await saveUpload(person, new File([await sidewaysPhoto()], 'zqphoto.jpg'))).id;
  await person.add('photo-mug', { photo });
  await person.add('cushion', { monogram: 'zqsewn' });
  const details = {
    email,
    phone: 'zqphone',
    address: { ...address, line1: 'zqstreet' },
    company: 'zqcompany',
    vatNumber: 'zqvat',
    billingAddress: { ...address, line1: 'zqbilling' },
  };
  const order = accepted(await placeOrder(person, { ...checkout, ...details }));
  await markPaid(order.number);
  accepted(await recordWithdrawal(order.id, { name: 'zqsigned', items: 'zqitems' }));
  await person.add('cushion', { monogram: 'zqsaved' });
  accepted(await saveBasketAs(person, 'zqlist'));
  accepted(await addAddress(user.id, { ...address, line1: 'zqbook' }));
  accepted(await rate({ contentId: await productId('cushion'), stars: 5, body: 'zqreview' }, user));
  const mail = mailWithFiles(
    { 'zqfile.txt': Buffer.from('Sizes') },
    { From: `zqsender <${email}>`, Subject: 'zqsubject' },
  );
  accepted(await receiveMail(Buffer.from(mail.replace('See these.', 'zqmessage'))));
  const entityId = await addOrganisation('Oak & Co');
  accepted(await addMember(entityId, { ...user, kind: 'works-at' }));
  accepted(
    await addEntry(user.id, {
      type: 'link',
      entityId,
      staffOnly: false,
      body: 'zqnote',
      url: 'https://zqlink.example',
    }),
  );
  const session = await createSession(await findAccount(email), { browser: 'zqbrowser' });
  await saveSetup(session, 'zqfirst');
  await completeSetup(user, session, { sealedSecret: 'zqsealed', lastStep: 0, recoveryHashes: ['zqhash'] });
  await saveSetup(session, 'zqsecond');
  await addProvider();
  await linkIdentity(db(), user.id, { ...identity, subject: 'zqsub' });
  return user;
}

test('every column is classed exactly once in personal-columns.ts', async () => {
  expect(namesIn(...Object.values(classes)).sort()).toEqual((await columnsToClass()).sort());
});

test('a person’s export has every column that is classed as exported', async () => {
  const exported = JSON.stringify(await exportAccount(await personWithEverything()));
  for (const name of namesIn(classes.exportedAndErased, classes.exportedAndKept)) {
    const values = await markedValuesIn(name);
    expect(values, `The test’s person has nothing in ${name}`).not.toEqual([]);
    expect(
      values.filter((value) => !exported.includes(value)),
      `The export lacks ${name}`,
    ).toEqual([]);
  }
});

test('erasure leaves a person’s data only in the columns that are classed as kept', async () => {
  accepted(await deleteAccount(await personWithEverything()));
  await deleteUnusedAttachments();
  for (const name of namesIn(classes.exportedAndErased, classes.erasedOnly, classes.notPersonal))
    expect(await markedValuesIn(name), `Erasure left ${name}`).toEqual([]);
});
