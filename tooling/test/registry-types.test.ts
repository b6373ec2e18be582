// What a registry hands out has a wide type. Each call that takes such an object compiles with it.
import { getAlgorithm } from '@x/digest/registry';
import { createBase58Check } from '@x/radix';
import { expect, test } from 'vitest';
import { compile } from './arguments/compile.ts';

const SETUP = [
  "import * as charset from '@x/charset';",
  "import { cjkCharsets } from '@x/charset/cjk';",
  "import * as registry from '@x/charset/registry';",
  "import { transliterating } from '@x/charset/translit';",
  "import * as digest from '@x/digest';",
  "import { getAlgorithm } from '@x/digest/registry';",
  "import * as explain from '@x/explain';",
  "import * as inspect from '@x/inspect';",
  "import * as notation from '@x/notation';",
  "import { createBase58Check } from '@x/radix';",
  "const found = registry.getCharset('latin1');",
  'const bytes = new Uint8Array(1);',
];

test.each([
  "digest.hmac(getAlgorithm('sha1'), 'key');",
  "digest.combineCrc(getAlgorithm('crc32'), 1, 2, 3);",
  "digest.combineCrc(getAlgorithm('crc32'), getAlgorithm('crc32')('a'), getAlgorithm('crc32')('b'), 1);",
  "digest.digestStream(getAlgorithm('xxh32'), new Blob([]), { seed: 1 });",
  "digest.createResumable(getAlgorithm('sha256'), bytes).clone().update('a').save();",
  'digest.digestStream(digest.createResumable(digest.md5), new Blob([])).then((it) => it.save());',
  "digest.digestEach(getAlgorithm('xxh32'), ['a'], { seed: 1, into: bytes });",
  'digest.digestChunks(digest.sha256, bytes, 64, { into: bytes });',
  "new Blob([digest.digestEach(digest.blake3, ['a', bytes], { length: 8 })]);",
  "createBase58Check(getAlgorithm('sha256'));",
  'createBase58Check((data) => digest.sha256(data));',
  'charset.decodeText(charset.encodeText("", found), found);',
  'charset.createTranscoder(found, transliterating(found));',
  'charset.decodeText(bytes, charset.sniffBom(bytes)?.charset ?? found);',
  '[registry.labelsOf(found), registry.variantLabelsOf(found)];',
  'for (const each of [...registry.charsets, ...cjkCharsets]) charset.createTextDecoder(each);',
  'inspect.inspectText(bytes, { charset: found });',
  '[inspect.inspect(bytes, { extra: [found] }), inspect.repairText("", { extra: cjkCharsets })];',
  "notation.getNotation('text').format(bytes, { charset: found });",
  "notation.decodeSaved(bytes, notation.findNotation('hex'));",
  "notation.decodeSaved(bytes, notation.detectNotation('00'));",
  'for (const name of explain.listCrcLanguages()) explain.formatCrcCode(explain.findCrc([bytes]).models[0], name);',
])('%s compiles', (line) => {
  expect(compile([...SETUP, line]).errors).toEqual([]);
});

test('an algorithm that is known to give a number does not compile as SHA-256', () => {
  expect(compile([...SETUP, 'createBase58Check(digest.crc32);']).errors).toHaveLength(1);
});

test('Base58Check takes SHA-256 from the registry, and refuses a result of another kind', () => {
  const encodeWith = (name) => createBase58Check(getAlgorithm(name)).encode(new Uint8Array(21));
  expect(encodeWith('sha256')).toBe('1111111111111111111114oLvT2');
  for (const name of ['crc32', 'xxh64', 'sha1']) {
    expect(() => encodeWith(name)).toThrow(expect.objectContaining({ reason: 'wrong-type' }));
  }
});
