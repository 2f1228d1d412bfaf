import { expect, test } from 'vitest';
import { message } from '../shared/phrase';
import { browserText, describeBrowser } from './browser';

test('a stored browser is split again, so that each language can join its parts', () => {
  expect(describeBrowser(browserText('Firefox', 'Windows'))).toEqual(
    message('signIns.browserOnSystem', { browser: 'Firefox', system: 'Windows' }),
  );
  expect(describeBrowser(browserText(undefined, 'Linux'))).toBe('Linux');
  expect(describeBrowser(browserText())).toEqual('Unknown browser');
});
