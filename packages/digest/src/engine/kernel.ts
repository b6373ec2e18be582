import { type Bytes, type Kernel, lazyKernel } from '@x/internal';
import { type BlockState, buffered } from './blocks.ts';
import type { Engine } from './engine.ts';
import { INPUT, OUTPUT, STATE, WINDOW } from './layout.ts';

/** What every digest kernel exports. Each call takes `length` bytes at INPUT. */
export interface DigestExports {
  /** Sets up the state. What the arguments mean is each kernel's own. */
  init(...parameters: (number | bigint)[]): void;
  /** As `BlockState.absorb`. */
  absorb(length: number): void;
  /** Takes the last bytes, and writes the digest at OUTPUT. */
  finish(length: number): void;
  /** For output of any length: writes the next block of it at OUTPUT. */
  squeeze(): void;
}

export type DigestKernel = Kernel<DigestExports>;

export const digestKernel: (binary: string) => () => DigestKernel | undefined = lazyKernel;

export interface KernelPlan<Value, Parameters> {
  /** `absorb` is given multiples of this. */
  blockSize: number;
  /** Bytes in use at STATE. */
  stateSize: number;
  init(kernel: DigestKernel, parameters: Parameters): void;
  read(kernel: DigestKernel, parameters: Parameters): Value;
}

/** The first `length` bytes of output, of which `finish` and each `squeeze` give `blockSize`. */
export function readOutput(kernel: DigestKernel, length: number, blockSize = length): Bytes {
  const { heap } = kernel;
  const bytes = new Uint8Array(length);
  for (let at = 0, from = 0; at < length; at++, from++) {
    if (from === blockSize) {
      kernel.squeeze();
      from = 0;
    }
    bytes[at] = heap[OUTPUT + from];
  }
  return bytes;
}

/** The engine over a kernel, or undefined where that does not load. */
export function kernelEngine<Value, Parameters>(
  kernel: DigestKernel | undefined,
  { blockSize, stateSize, init, read }: KernelPlan<Value, Parameters>,
): Engine<Value, Parameters> | undefined {
  if (!kernel) return undefined;
  const { heap, absorb, finish } = kernel;
  const step = WINDOW - (WINDOW % blockSize);
  const liveState = heap.subarray(STATE, STATE + stateSize);

  /** Absorbs all but the last window, leaves that at INPUT, and returns its length. */
  function load(bytes: Uint8Array): number {
    let at = 0;
    for (; bytes.length - at > step; at += step) {
      heap.set(bytes.subarray(at, at + step), INPUT);
      absorb(step);
    }
    heap.set(at > 0 ? bytes.subarray(at) : bytes, INPUT);
    return bytes.length - at;
  }

  const resume = (saved: Uint8Array, parameters: Parameters): BlockState<Value> => ({
    absorb(blocks) {
      liveState.set(saved);
      absorb(load(blocks));
      saved.set(liveState);
    },
    finish(rest) {
      liveState.set(saved);
      finish(load(rest));
      return read(kernel, parameters);
    },
    clone: () => resume(saved.slice(), parameters),
  });

  return {
    once(bytes, parameters) {
      init(kernel, parameters);
      finish(load(bytes));
      return read(kernel, parameters);
    },
    start(parameters) {
      init(kernel, parameters);
      return buffered(resume(liveState.slice(), parameters), new Uint8Array(blockSize));
    },
  };
}
