import type { Algorithm } from '../algorithm.ts';
import { defineAlgorithm } from '../engine/define.ts';
import { type Engine, foldingEngine } from '../engine/engine.ts';
import { integerFormat } from '../engine/formats.ts';
import { foldByKernel } from './kernel.ts';
import { type CrcModel, type FullCrcModel, readModel, reverse } from './model.ts';
import { foldNarrow } from './narrow.ts';
import { limb, makeTable, toLoopForm } from './register.ts';
import { foldWide, type Limbs } from './wide.ts';

export interface CrcAlgorithm<Value extends number | bigint> extends Algorithm<Value> {
  readonly model: Readonly<FullCrcModel>;
}

/** Bytes from which the kernel beats a byte loop, once it holds this model. */
const KERNEL_FROM = 24;

function swapBytes(word: number): number {
  return ((word << 24) | ((word & 0xff00) << 8) | ((word >>> 8) & 0xff00) | (word >>> 24)) >>> 0;
}

function narrowEngine(model: FullCrcModel): Engine<number> {
  const { width, refin, refout } = model;
  const table = makeTable(model, 1);
  const xorout = Number(model.xorout);
  return foldingEngine(
    limb(toLoopForm(model.init, model), 0),
    (register, bytes) => {
      const folded =
        ACCELERATED &&
        bytes.length >= KERNEL_FROM &&
        foldByKernel(model, table, register, 0, bytes);
      return folded ? folded.getInt32(0, true) : foldNarrow(table, register, bytes);
    },
    (register) => {
      const value = refin ? register >>> 0 : swapBytes(register) >>> (32 - width);
      return ((refin === refout ? value : Number(reverse(BigInt(value), width))) ^ xorout) >>> 0;
    },
  );
}

function wideEngine(model: FullCrcModel): Engine<bigint> {
  const { width, refin, refout, xorout } = model;
  const table = makeTable(model, 3);
  const initial = toLoopForm(model.init, model);
  const words = new DataView(new ArrayBuffer(16));
  return foldingEngine<Limbs, bigint>(
    [limb(initial, 0), limb(initial, 1), limb(initial, 2)],
    (register, bytes) => foldWide(model, table, register, bytes),
    (register) => {
      for (let index = 0; index < 3; index++) words.setInt32(index * 4, register[index], true);
      // Reading big-endian reverses the bytes of a register that is not reflected.
      let value = words.getBigUint64(0, refin);
      if (width > 64)
        value = refin
          ? (words.getBigUint64(8, true) << 64n) | value
          : (value << 64n) | words.getBigUint64(8);
      if (!refin && width !== 64) value >>= BigInt(-width & 63);
      return (refin === refout ? value : reverse(value, width)) ^ xorout;
    },
  );
}

/** `crc` for a model known to be sound, whose width tells the type of its value. */
export function defineCrc<Value extends number | bigint>(model: FullCrcModel): CrcAlgorithm<Value> {
  const makeEngine = model.width > 32 ? wideEngine : narrowEngine;
  const algorithm = defineAlgorithm<Value>(
    integerFormat(Math.ceil(model.width / 8)),
    () => makeEngine(model) as Engine<Value>,
  );
  return Object.assign(algorithm, { model: Object.freeze(model) });
}

type NarrowWidth =
  | 3
  | 4
  | 5
  | 6
  | 7
  | 8
  | 9
  | 10
  | 11
  | 12
  | 13
  | 14
  | 15
  | 16
  | 17
  | 18
  | 19
  | 20
  | 21
  | 22
  | 23
  | 24
  | 25
  | 26
  | 27
  | 28
  | 29
  | 30
  | 31
  | 32;

type CrcValue<Width> = number extends Width
  ? number | bigint
  : Width extends NarrowWidth
    ? number
    : bigint;

/** The CRC of any model. Its value is a number up to 32 bits, and a bigint above. */
export function crc<Width extends number>(
  model: CrcModel & { width: Width },
): CrcAlgorithm<CrcValue<Width>> {
  return defineCrc(readModel(model));
}
