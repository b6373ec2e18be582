import { expect, test } from 'vitest';
import { splitField } from '../src/signed-field.ts';

test.each([
  ['t=1700000000', 't', '1700000000'],
  ['empty=', 'empty', ''],
  ['sig=aGk=', 'sig', 'aGk='],
  [' a b = c ', ' a b ', ' c '],
  ['a=b\nc\n', 'a', 'b\nc\n'],
  ['a: b\nc\n', 'a', 'b\nc\n'],
  ['a=b\u2028c', 'a', 'b\u2028c'],
  ['note=to: you', 'note', 'to: you'],
  ['X-Timestamp: 1700000000', 'X-Timestamp', '1700000000'],
  ['Stripe-Signature: t=1,v1=ab', 'Stripe-Signature', 't=1,v1=ab'],
])('splits %j', (text, name, value) => {
  expect(splitField(text)).toEqual([name, value]);
});

test.each(['', 'name', '=value', 'Name:value', ': value'])('finds no field in %j', (text) => {
  expect(splitField(text)).toBeUndefined();
});
