import { seededBytes } from '@x/testing';
import { expect, test } from 'vitest';
import { best, factsOf, peel } from './readings.ts';

const GATE = '00040B915155550521F300005210312100000009C720B5087A428B4E';

test('recognises a PDU in hex, and in the reply of a modem', async () => {
  expect(await peel(GATE)).toEqual(['hex sms', 'GATE OPEN']);
  expect(await peel(`+CMGR: 0,,27\r\n${GATE}\r\n\r\nOK`)).toEqual(['sms', 'GATE OPEN']);
  expect(factsOf((await best(GATE)).format)).toMatchObject({
    from: '+15555550123',
    time: '2025-01-13T12:00:00+00:00',
  });
});

test('takes neither zeros nor random bytes for one', async () => {
  const inputs = Array.from({ length: 200 }, (_, seed) => seededBytes(32, seed));
  for (const bytes of [Uint8Array.of(0, 1, 0, 0, 0, 0, 0, 0), new Uint8Array(14), ...inputs]) {
    expect((await best(bytes)).format?.name).not.toBe('sms');
  }
});
