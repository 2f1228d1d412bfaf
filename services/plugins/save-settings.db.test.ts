import { beforeEach, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { pool } from '@/db/client';
import { orderOf } from '@/testing/orders';
import { switchOn, withPlugins } from '@/testing/plugins';
import { accepted, refused } from '@/testing/samples';
import { stockSamples } from '@/testing/shop';
import { newKeyActor, signedIn } from '@/testing/staff';
import { startDeliveries } from '../integrations/start-deliveries';
import { pluginHandlers } from './event-handlers';
import { savePlugin } from './save-settings';
import { viewPlugins } from './view-settings';

const settings = z.object({ channel: z.string(), apiKey: z.string() });
const typed = { 'settings.channel': 'orders', 'secrets.apiKey': 'key-1234' };
const on = { code: 'chat', enabled: true };
let handle, chat, log;

beforeEach(() => {
  handle = vi.fn();
  chat = { code: 'chat', name: 'Chat', settings, events: ['order.placed'], handle };
  log = withPlugins({ eventHandlers: [chat] });
});

const tell = () => pluginHandlers()[0].handle({ id: '1', type: 'order.placed' }, {});

test('a secret is kept when the form is saved again, and is in no table, page or log', async () => {
  await switchOn('event', 'chat', typed);
  await switchOn('event', 'chat', { 'settings.channel': 'sales' });
  handle.mockImplementation((_event, call) => Promise.reject(new Error(`Refused ${call.settings.apiKey}`)));
  await expect(tell()).rejects.toThrow('The plug-in “Chat” threw an error.');
  expect(handle.mock.calls[0][1].settings).toEqual({ channel: 'sales', apiKey: 'key-1234' });
  expect(log.mock.calls[0][0]).toContain('Refused [secret]');

  const changes = await pool()`select summary from change_log where summary like '%plug-in%' order by id`;
  expect(changes.map(({ summary }) => summary)).toEqual([
    'Changed the settings of the plug-in Chat: Channel, Api key',
    'Switched on the plug-in Chat',
    'Changed the settings of the plug-in Chat: Channel',
  ]);
  const seen = [await pool()`select * from plugin_settings`, await viewPlugins('event'), log.mock.calls];
  expect(JSON.stringify(seen)).not.toContain('key-1234');
});

test('a fault shows until a call succeeds', async () => {
  await switchOn('event', 'chat', typed);
  handle.mockRejectedValueOnce(new Error('No answer for jo@example.com'));
  await expect(tell()).rejects.toThrow();
  expect((await viewPlugins('event'))[0].problem).toMatch(/^The plug-in “Chat” threw an error on [^@]+$/);
  await tell();
  expect((await viewPlugins('event'))[0].problem).toBeUndefined();
});

test('a handler is set up only by someone who may change settings and read its events', async () => {
  for (const permissions of [['settings:write'], ['orders:read']])
    expect(refused(await savePlugin('event', on, typed, await newKeyActor(permissions))).code).toBe(
      'forbidden',
    );
  accepted(await savePlugin('event', on, typed, await newKeyActor(['settings:write', 'orders:read'])));
});

test('a new version that needs another setting is not called, says so, and can still be switched off', async () => {
  await switchOn('event', 'chat', typed);
  withPlugins({ eventHandlers: [{ ...chat, settings: settings.extend({ team: z.string() }) }] });
  await expect(tell()).rejects.toThrow('needs its settings entered again');
  expect((await viewPlugins('event'))[0].problem).toContain('needs its settings entered again');
  accepted(await savePlugin('event', { ...on, enabled: false }, {}, await signedIn('administrator')));
  await tell();
  expect(handle).not.toHaveBeenCalled();
});

test('switching one tax calculator on switches the other off', async () => {
  withPlugins({ taxCalculators: ['a', 'b'].map((code) => ({ code, name: code, rates: () => null })) });
  await switchOn('tax', 'a');
  await switchOn('tax', 'b');
  expect((await viewPlugins('tax')).map(({ enabled }) => enabled)).toEqual([false, true]);
});

test('a handler hears of an order once it is placed', async () => {
  await stockSamples();
  await switchOn('event', 'chat', typed);
  const runner = await startDeliveries(pluginHandlers(), 20);
  try {
    const { number } = await orderOf('oak-board');
    await vi.waitFor(() => expect(handle).toHaveBeenCalled(), 30_000);
    expect(handle.mock.calls[0][0]).toMatchObject({ type: 'order.placed', data: { number } });
  } finally {
    await runner.stop();
  }
});
