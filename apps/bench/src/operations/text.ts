import { createSinglebyteDecoder, createSinglebyteEncoder } from '@exodus/bytes/single-byte.js';
import { utf8fromString, utf8toString } from '@exodus/bytes/utf8.js';
import * as scure from '@scure/base';
import { type Charset, decodeText, encodeText, windows1251, windows1252 } from '@x/charset';
import { decodeUtf8, encodeUtf8 } from '@x/utf8';
import { SCRIPTS, type Script, sampleText, sampleUtf8 } from '../inputs.ts';
import { type Operation, operation } from '../operation.ts';
import { asBuffer, nodeBuffer } from './platform.ts';

function unicode(script: Script): Operation[] {
  const encoder = new TextEncoder();
  const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  return [
    operation({
      name: `encodeUtf8 ${script}`,
      input: (size) => sampleText(script, size),
      bad: ['\ud800'],
      contestants: () => ({
        xb: encodeUtf8,
        Buffer: nodeBuffer && ((text) => Buffer.from(text)),
        TextEncoder: (text) => encoder.encode(text),
        '@exodus/bytes': utf8fromString,
        '@scure/base': scure.utf8.decode,
      }),
    }),
    operation({
      name: `decodeUtf8 ${script}`,
      input: (size) => sampleUtf8(script, size),
      bad: [Uint8Array.of(0xbe)],
      contestants: () => ({
        xb: decodeUtf8,
        Buffer: nodeBuffer && ((bytes) => asBuffer(bytes).toString()),
        TextDecoder: (bytes) => decoder.decode(bytes),
        '@exodus/bytes': utf8toString,
        '@scure/base': scure.utf8.encode,
      }),
    }),
  ];
}

/** iconv-lite needs Buffer. */
async function loadIconv() {
  return nodeBuffer && (await import('iconv-lite')).default;
}

function singleByte(charset: Charset, script: Script): Operation[] {
  const { name } = charset;
  const bytesOf = (size: number) =>
    createSinglebyteEncoder(name)(sampleText(script, size * 2)).slice(0, size);
  return [
    operation({
      name: `encodeText ${name}`,
      input: (size) =>
        new TextDecoder().decode(utf8fromString(createSinglebyteDecoder(name)(bytesOf(size)))),
      async contestants() {
        const iconv = await loadIconv();
        return {
          xb: (text) => encodeText(text, charset),
          '@exodus/bytes': createSinglebyteEncoder(name),
          'iconv-lite': iconv && ((text) => iconv.encode(text, name)),
        };
      },
    }),
    operation({
      name: `decodeText ${name}`,
      input: bytesOf,
      async contestants(size) {
        const iconv = await loadIconv();
        const buffer = iconv && asBuffer(bytesOf(size));
        return {
          xb: (bytes) => decodeText(bytes, charset),
          '@exodus/bytes': createSinglebyteDecoder(name),
          'iconv-lite': buffer && (() => iconv.decode(buffer, name)),
        };
      },
    }),
  ];
}

export const TEXT: Operation[] = [
  ...SCRIPTS.flatMap(unicode),
  ...singleByte(windows1252, 'Latin'),
  ...singleByte(windows1251, 'Cyrillic'),
];
