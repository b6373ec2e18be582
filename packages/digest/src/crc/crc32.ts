// The two common CRCs, apart from the general code so that either one bundles small.
import type * as Zlib from 'node:zlib';
import { builtinModule, lazy } from '@x/internal';
import { defineAlgorithm } from '../engine/define.ts';
import { foldingEngine } from '../engine/engine.ts';
import { integerFormat } from '../engine/formats.ts';
import { inPieces } from '../engine/native.ts';
import type { CrcAlgorithm } from './crc.ts';
import { foldNarrow } from './narrow.ts';

/** Bytes from which zlib repays the call. */
const NATIVE_FROM = 1024;

const zlibCrc = /* @__PURE__ */ lazy(() => builtinModule<typeof Zlib>('node:zlib')?.crc32);

function foldByZlib(table: Int32Array, register: number, bytes: Uint8Array): number {
  const native = bytes.length >= NATIVE_FROM && zlibCrc();
  if (!native) return foldNarrow(table, register, bytes);
  let value = ~register >>> 0;
  inPieces(bytes, (piece) => {
    value = native(piece, value);
  });
  return ~value;
}

function reflected32(
  poly: bigint,
  reflectedPoly: number,
  fold: typeof foldNarrow,
): CrcAlgorithm<number> {
  const algorithm = defineAlgorithm<number>(integerFormat(4), () => {
    const table = new Int32Array(256).map((_, entry) => {
      for (let bit = 0; bit < 8; bit++) entry = (entry >>> 1) ^ (-(entry & 1) & reflectedPoly);
      return entry;
    });
    return foldingEngine(
      -1,
      (register, bytes) => fold(table, register, bytes),
      (register) => ~register >>> 0,
    );
  });
  return Object.assign(algorithm, {
    model: { width: 32, poly, init: 0xffffffffn, refin: true, refout: true, xorout: 0xffffffffn },
  });
}

/** The CRC of zip, gzip, PNG, Java's `CRC32` and Python's `zlib.crc32`: CRC-32/ISO-HDLC. */
export const crc32: CrcAlgorithm<number> = /* @__PURE__ */ reflected32(
  0x04c11db7n,
  0xedb88320,
  ACCELERATED ? foldByZlib : foldNarrow,
);

/** Castagnoli's CRC, as in iSCSI, ext4, S3 and Kafka: CRC-32/ISCSI. */
export const crc32c: CrcAlgorithm<number> = /* @__PURE__ */ reflected32(
  0x1edc6f41n,
  0x82f63b78,
  foldNarrow,
);
