import { runInNewContext } from 'node:vm';
import {
  checkNoOptions,
  checkOptions,
  isXbError,
  malformed,
  readChoice,
  toBytes,
  toTarget,
  withinEngineLimits,
} from '@x/internal';
import { describe, expect, test } from 'vitest';

function thrown(call) {
  try {
    call();
  } catch (error) {
    return error;
  }
  throw new Error('The call did not throw');
}

describe('toBytes', () => {
  const { buffer } = Uint8Array.of(1, 2, 3, 4);

  test('reads buffers and views of any realm, without a copy', () => {
    expect(toBytes(buffer).buffer).toBe(buffer);
    expect([...toBytes(new DataView(buffer, 1, 2))]).toEqual([2, 3]);
    expect([...toBytes(new SharedArrayBuffer(2))]).toEqual([0, 0]);
    expect([...toBytes(runInNewContext('Uint8Array.of(7).buffer'))]).toEqual([7]);
  });

  test.each([
    ['text', 'encodeUtf8'],
    [[1], 'Uint8Array.from'],
    [[new Uint8Array(1), new Uint8Array(1)], 'concatBytes'],
    [new Uint16Array(1), 'DataView'],
    [new Uint8ClampedArray(1), 'DataView'],
  ])('refuses %o, and names the call to use', (value, call) => {
    const error = thrown(() => toBytes(value));
    expect([error.name, error.reason]).toEqual(['TypeError', 'wrong-type']);
    expect(error.advice).toContain(call);
  });

  test('tells a detached buffer from an empty one', () => {
    const view = new Uint8Array(4);
    const values = [view, view.buffer, new DataView(view.buffer)];
    structuredClone(view.buffer, { transfer: [view.buffer] });
    for (const value of values) expect(thrown(() => toBytes(value)).reason).toBe('detached-buffer');
    expect(toBytes(new Uint8Array(0))).toHaveLength(0);
  });

  test('refuses a view that its buffer has shrunk away from', () => {
    const resizable = new ArrayBuffer(8, { maxByteLength: 8 });
    const view = new Uint8Array(resizable, 4, 4);
    resizable.resize(2);
    expect(thrown(() => toBytes(view)).reason).toBe('detached-buffer');
  });

  test('refuses a detached array in code that was optimized for resizable ones', () => {
    const arrays = [new Uint8Array(4), new Uint8Array(new ArrayBuffer(4, { maxByteLength: 8 }))];
    const view = new Uint8Array(4);
    structuredClone(view.buffer, { transfer: [view.buffer] });
    for (let round = 0; round < 1e6; round++) toBytes(arrays[round % 2]);
    expect(thrown(() => toBytes(view)).reason).toBe('detached-buffer');
  });

  test('a target that is too small gives both lengths', () => {
    expect(thrown(() => toTarget(buffer, 5))).toMatchObject({
      code: 'OUT_OF_RANGE',
      needed: 5,
      available: 4,
    });
  });
});

describe('checkOptions', () => {
  const check = (options) =>
    checkOptions(options, ['refin'], {
      dkLen: 'use length',
      fatal: ['use invalid', true],
    });

  test.each([[new Uint8Array(1)], [new ArrayBuffer(1)], [[]], ['hex'], [5], [true]])(
    'refuses %o',
    (options) => {
      expect(thrown(() => check(options)).reason).toBe('wrong-type');
    },
  );

  test.each([
    [{ refIn: true }, 'use refin'],
    [{ ref_in: false }, 'use refin'],
    [{ DKLEN: 1 }, 'use length'],
    [{ fatal: false }, 'use invalid'],
    [Object.create({ dkLen: 1 }), 'use length'],
  ])('refuses the key of %o', (options, advice) => {
    expect(thrown(() => check(options))).toMatchObject({ reason: 'unknown-option', advice });
  });

  test.each([
    [undefined],
    [null],
    [{ name: 'x' }],
    [{ dkLen: undefined }],
    [{ fatal: true }],
    [Object.create(null)],
  ])('lets %o through', (options) => expect(() => check(options)).not.toThrow());

  test('a call without options can be given to map', () => {
    expect(() => ['a'].map((_, index) => checkNoOptions(index))).not.toThrow();
    expect(thrown(() => checkNoOptions('hex')).reason).toBe('wrong-type');
  });

  test('an option is read once', () => {
    const values = ['b', 'wrong'];
    const options = {
      get pick() {
        return values.shift();
      },
    };
    checkOptions(options, ['pick']);
    expect(readChoice(options, 'pick', ['a', 'b'])).toBe('b');
  });
});

describe('errors', () => {
  test('make their message from their fields', () => {
    const fields = {
      code: 'TRUNCATED',
      reason: 'cut',
      offset: 3,
      problem: 'Cut',
      advice: 'add more',
    };
    const error = malformed('TRUNCATED', 'cut', 3, 'add more', { problem: 'Cut' });
    expect(error).toBeInstanceOf(SyntaxError);
    expect(error).toMatchObject({ ...fields, message: 'Cut at offset 3: add more' });
    expect([error, new SyntaxError('Cut'), null, 'Cut'].map(isXbError)).toEqual([
      true,
      false,
      false,
      false,
    ]);
  });

  test("only the engine's own limit counts as too large", () => {
    expect(thrown(() => withinEngineLimits(() => 1n << (2n ** 40n))).code).toBe('TOO_LARGE');
    const unexpected = thrown(() => withinEngineLimits(() => [].missing()));
    expect([unexpected.name, isXbError(unexpected)]).toEqual(['TypeError', false]);
  });
});
