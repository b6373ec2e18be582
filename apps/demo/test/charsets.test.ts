import { charsets } from '@x/charset/registry';
import { expect, test } from 'vitest';
import { CHARSETS } from '../src/views/convert/charsets.ts';

test('Convert lists every charset of the registry that adds no byte-order mark', () => {
  const names = charsets.map(({ name }) => name);
  expect(CHARSETS).toEqual(names.filter((name) => name !== 'utf-16' && name !== 'utf-32'));
});
