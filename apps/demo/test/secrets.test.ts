import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BLANK } from '../src/state/fields.ts';
import { withoutSecrets, withSecrets } from '../src/state/secrets.ts';

test.each([
  ['tulip-bulb', 'xtulip-bulbx', 'x‹key›x'],
  ['x7Q', 'pin=x7Q', 'pin=‹key›'],
  ['test', 'the latest test', 'the latest ‹key›'],
  ['deadbeef0102', 'k=DEADBEEF0102', 'k=‹key in upper case›'],
  ['ab+c/d==', 'k=ab%2Bc%2Fd%3D%3D', 'k=‹key in a URL›'],
  ['foobar', 'Basic Zm9vYmFy', 'Basic ‹key in base64›'],
  ['foobar', '00666f6f62617200', '00‹key in hex›00'],
  ['say "hi"', '{"k":"say \\"hi\\""}', '{"k":"‹key in JSON›"}'],
])('takes the key %s out of %s', (key, input, safe) => {
  const fields = withoutSecrets({ ...BLANK.digest, key, input });
  expect(fields).toMatchObject({ key: '', input: safe, lacks: 'key' });
  expect(withSecrets({ ...fields, key }).input).toBe(input);
});

test('the secrets give the text back, however often they were taken out', () => {
  const word = fc.constantFrom(
    'key',
    'KEY',
    'salt',
    'in',
    'a',
    '$&',
    '(',
    ' ',
    '=',
    'é',
    '61',
    'monkey',
  );
  const words = (maxLength) => fc.array(word, { maxLength }).map((all) => all.join(''));
  fc.assert(
    fc.property(words(3), words(3), words(12), (key, salt, input) => {
      const once = withoutSecrets({ ...BLANK.digest, key, salt, input });
      const twice = withoutSecrets({ ...once, key, salt });
      expect(withSecrets({ ...twice, key, salt }).input).toBe(input);
    }),
  );
});
