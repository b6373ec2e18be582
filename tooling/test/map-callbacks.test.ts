// `list.map(call)` passes an index and the list after each item. Every function that needs only one
// argument takes that, both when it runs and when it is compiled. The compiler says which those are.
import { inspect } from 'node:util';
import { encodeBase32 } from '@x/base32';
import { intToBytes } from '@x/bits';
import { latin1 } from '@x/charset';
import { sha256 } from '@x/digest';
import { parseCrcSamples } from '@x/explain';
import { repairText } from '@x/inspect';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { compile } from './arguments/compile.ts';
import { findExports } from './arguments/exports.ts';
import handedOut from './arguments/handed-out.ts';
import { runRow } from './arguments/slots.ts';
import { TABLES } from './arguments/table/index.ts';

const exported = await findExports();
const entries = [...new Set(exported.map(({ entry }) => entry))];
const aliasOf = (entry) => entry.slice('@x/'.length).replace(/\W/g, '_');
const IMPORTS = [
  ...entries.map((entry) => `import * as ${aliasOf(entry)} from '${entry}';`),
  "import handedOut from './handed-out.ts';",
];

/** What may be a function or have methods: its source text, and how to get it. */
const roots = [
  ...exported
    .filter(({ value }, at) => exported.findIndex((other) => other.value === value) === at)
    .map(({ entry, name, value }) => ({ code: `${aliasOf(entry)}.${name}`, get: () => value })),
  ...Object.entries(handedOut).map(([name, get]) => ({ code: `handedOut.${name}()`, get })),
];

function boundMethod(object, name) {
  return object[name].bind(object);
}

function findCalls() {
  const { checker, file, errors } = compile([...IMPORTS, ...roots.map(({ code }) => `${code};`)]);
  expect(errors).toEqual([]);
  const isNeeded = ({ valueDeclaration }) =>
    !valueDeclaration.dotDotDotToken && !checker.isOptionalParameter(valueDeclaration);
  const needsOne = (type) =>
    checker
      .getNonNullableType(type)
      .getCallSignatures()
      .some(({ parameters }) => parameters.filter(isNeeded).length === 1);
  const isPublic = ({ valueDeclaration }) =>
    !valueDeclaration ||
    !(ts.getCombinedModifierFlags(valueDeclaration) & ts.ModifierFlags.Private);

  return roots.flatMap(({ code, get }, at) => {
    const type = checker.getTypeAtLocation(file.statements[IMPORTS.length + at].expression);
    if (checker.isArrayLikeType(type)) return [];
    const methods = type
      .getProperties()
      .filter((member) => isPublic(member) && needsOne(checker.getTypeOfSymbol(member)))
      .map(({ name }) => ({ code: `${code}.${name}`, get: () => boundMethod(get(), name) }));
    return needsOne(type) ? [{ code, get }, ...methods] : methods;
  });
}

/** The first marked argument of a row. */
function firstSample(row) {
  const samples = [];
  runRow(row, ({ sample }) => {
    samples.push(sample);
    return sample;
  });
  return samples[0];
}

const rows = Object.values(TABLES).flatMap(Object.entries);

/** For a call whose row marks no input, or has one that needs options. */
const SPARE_INPUTS = [
  { scheme: "GitHub's webhook signature", recipe: 'sha256 hmac hex' },
  Uint8Array.of(0x12, 0x34),
  'hi',
  2,
  [0, 0],
  '1010',
  'MZXQ====',
  'aGk=',
  'aGk',
  '1111111111111111111114oLvT2',
  ':0200000068692D\n:00000001FF\n',
  '0: 6869\n',
  '[1]',
  [new Uint8Array(32), new Uint8Array(32)],
  'latin1',
  Uint8Array.of(0, 1, 0, 2, 0x81, 0x21, 0, 0, 0),
  latin1,
  sha256,
  repairText('caf\xc3\xa9'),
  parseCrcSamples(['01030000000ac5cd', '1103006b00037687']).samples,
  16,
  (reader) => reader.readUint8(),
];

async function findInput({ code, get }) {
  const own = rows.filter(([name]) => code.endsWith(`.${name.split(',')[0]}`));
  for (const input of [...own.map(([, row]) => firstSample(row)), ...SPARE_INPUTS]) {
    try {
      const call = get();
      await call(input);
      await call(input);
      return input;
    } catch {}
  }
  throw new Error(`${code} takes none of the inputs. Add one to SPARE_INPUTS`);
}

/** Results as text, since two coders that do the same are different objects. */
async function describeAll(results) {
  const text = inspect(await Promise.all(results), { depth: 4, maxArrayLength: null });
  // A result may list errors, whose stacks name the caller.
  return text.replace(/^ +at .*\n/gm, '');
}

const calls = findCalls();

test('functions, methods of exports and methods of results are all found', () => {
  const codes = calls.map(({ code }) => code);
  expect(codes).toEqual(
    expect.arrayContaining([
      'base32.encodeBase32',
      'digest.sha256.hex',
      'handedOut.notation().parseImage',
      'handedOut.bitReader().read',
    ]),
  );
  expect(codes).not.toContain('bits.xorBytes');
});

describe('list.map(call) gives the result of each call', () => {
  test.each(calls.map((call) => [call.code, call]))('%s', async (_, call) => {
    const list = Array(2).fill(await findInput(call));
    const alone = call.get();
    const expected = await describeAll(list.map((input) => alone(input)));
    expect(await describeAll(list.map(call.get()))).toBe(expected);
  });
});

test.each([
  ['encodeBase32', () => encodeBase32(Uint8Array.of(1), 5)],
  ['intToBytes', () => intToBytes(258, 4)],
  ['BitReader.read', () => handedOut.bitReader().read(8, 1)],
])('%s refuses a number that has no list after it', (_, call) => {
  expect(call).toThrow(expect.objectContaining({ name: 'TypeError', reason: 'wrong-type' }));
});

test('the overload for map does not let a number alone compile', () => {
  const lines = ['bits.intToBytes(258, 4);', 'base32.encodeBase32(new Uint8Array(1), 5);'];
  const { errors } = compile([...IMPORTS, ...lines]);
  expect(errors.map((error) => error.split('\n')[0])).toEqual(lines);
});

test('list.map(call) compiles, and has the type of the results', () => {
  const { errors } = compile([
    ...IMPORTS,
    ...calls.map(
      ({ code }) =>
        `{ const call = ${code}!; const list: Parameters<typeof call>[0][] = []; ` +
        'const each = list.map((input) => call(input)); const all: typeof each = list.map(call); }',
    ),
  ]);
  expect(errors, errors.join('\n')).toEqual([]);
});
