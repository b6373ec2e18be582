import { assertInteger, assertOptions, type Bytes, isRecent, tooLarge } from '@x/internal';
import type { Algorithm } from '../algorithm.ts';
import { defineAlgorithm } from '../engine/define.ts';
import type { Engine, State } from '../engine/engine.ts';
import { BYTES } from '../engine/formats.ts';
import { type DigestKernel, kernelEngine, readOutput } from '../engine/kernel.ts';
import { withNative } from '../engine/native.ts';

export interface CryptographicAlgorithm<Options = undefined> extends Algorithm<Bytes, Options> {
  /** The bytes in a block, which HMAC needs to know. */
  readonly blockSize: number;
}

export interface LengthOptions {
  /** Bytes of output. */
  length?: number;
}

/** The most output, in bytes: its hex still fits in a string on every engine. */
const MAX_LENGTH = 0x400_0000;

export function readLength(
  options: LengthOptions | undefined,
  byDefault: number,
  max?: number,
): number {
  assertOptions(options);
  const length = options?.length ?? byDefault;
  assertInteger(length, 'length', 1, max);
  if (length > MAX_LENGTH) throw tooLarge(`length is ${length}, and the limit is 64 MiB`);
  return length;
}

export function defineCryptographic<Options = undefined, Parameters = void>(
  blockSize: number,
  makeEngine: () => Engine<Bytes, Parameters>,
  readOptions?: (options?: Options) => Parameters,
): CryptographicAlgorithm<Options> {
  return Object.assign(defineAlgorithm(BYTES, makeEngine, readOptions), { blockSize });
}

interface NobleState {
  update(bytes: Uint8Array): unknown;
  digest(): Uint8Array;
  clone(): NobleState;
}

export interface NobleHash<Options = never> {
  create(options?: Options): NobleState;
}

function resume(hash: NobleState): State<Bytes> {
  return {
    update: (bytes) => hash.update(bytes),
    digest: () => hash.clone().digest() as Bytes,
    clone: () => resume(hash.clone()),
  };
}

/** The portable tier of every cryptographic hash. */
export function nobleEngine<Parameters>(
  create: (parameters: Parameters) => NobleState,
): Engine<Bytes, Parameters> {
  return {
    once(bytes, parameters) {
      const hash = create(parameters);
      hash.update(bytes);
      return hash.digest() as Bytes;
    },
    start: (parameters) => resume(create(parameters)),
  };
}

interface FixedPlan {
  /** OpenSSL's name, if it has the algorithm. */
  name?: string;
  /** Bytes from which it is faster than the kernel, where the result is bytes. */
  nativeFrom: number;
  /** Whether the kernel is faster than Node 20's OpenSSL at any length. */
  beatsOldNode?: boolean;
  load(): DigestKernel | undefined;
  stateSize: number;
  /** Bytes of output. */
  size: number;
  /** The argument of the kernel's `init`. */
  variant?: number;
}

/** A hash without options, on all three tiers. `plan` is false in the portable build. */
export function defineFixed(
  blockSize: number,
  noble: NobleHash,
  plan: FixedPlan | false,
): CryptographicAlgorithm {
  return defineCryptographic(blockSize, () => {
    const portable = nobleEngine<void>(() => noble.create());
    if (!ACCELERATED || !plan) return portable;
    const { name, nativeFrom, beatsOldNode, load, stateSize, size, variant = 0 } = plan;
    const local = (): Engine<Bytes> =>
      kernelEngine<Bytes, void>(load(), {
        blockSize,
        stateSize,
        init: (kernel) => kernel.init(variant),
        read: (kernel) => readOutput(kernel, size),
      }) ?? portable;
    return name && (!beatsOldNode || isRecent())
      ? withNative({ name, from: nativeFrom }, local)
      : local();
  });
}
