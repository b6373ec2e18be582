import type * as NodeCrypto from 'node:crypto';
import { type Bytes, builtinModule, isBun, lazy } from '@x/internal';
import type { Engine, State } from './engine.ts';

/** Node refuses 2 GiB in one call. */
export const MAX_CALL = 0x4000_0000;

/** Up to this many calls, input up to SHORT stays with the other engine. */
const FEW_CALLS = 1000;
const SHORT = 4096;

function resume(hash: NodeCrypto.Hash, options?: NodeCrypto.HashOptions): State<Bytes> {
  return {
    update(bytes) {
      for (let at = 0; at < bytes.length; at += MAX_CALL) {
        hash.update(bytes.subarray(at, at + MAX_CALL));
      }
    },
    digest: () => new Uint8Array(hash.copy(options).digest()),
    clone: () => resume(hash.copy(options), options),
  };
}

export interface NativePlan<Parameters> {
  /** OpenSSL's name. */
  name: string;
  /** Bytes from which `node:crypto` repays the call. */
  from: number;
  /** What to pass for these parameters, or false if it cannot serve them. */
  options?(parameters: Parameters): NodeCrypto.HashOptions | undefined | false;
}

/** Puts `node:crypto` in front of another engine, for streams and long input. */
export function withNative<Parameters>(
  { name, from, options }: NativePlan<Parameters>,
  makeOther: () => Engine<Bytes, Parameters>,
): Engine<Bytes, Parameters> {
  const other = lazy(makeOther);
  // Bun's call is cheaper, and its WebAssembly about half as fast.
  const least = isBun() ? from / 64 : from;
  // A FIPS build, Bun or Deno may lack any one algorithm.
  const crypto = lazy(() => {
    try {
      const module = builtinModule<typeof NodeCrypto>('node:crypto');
      return module?.createHash(name).copy() && module;
    } catch {
      return undefined;
    }
  });

  // Loading `node:crypto` takes about 5 ms, which a few short inputs do not repay.
  let calls = 0;
  const isWorthLoading = ({ length }: Uint8Array): boolean =>
    calls > FEW_CALLS || length > SHORT || ++calls > FEW_CALLS;

  function start(parameters: Parameters): State<Bytes> | undefined {
    const given = options?.(parameters);
    const hash = given === false ? undefined : crypto()?.createHash(name, given);
    return hash && resume(hash, given || undefined);
  }

  /** The one-shot call, where it applies, makes no stream object. */
  function hashAtOnce(
    bytes: Uint8Array,
    parameters: Parameters,
    as: 'hex' | 'binary',
  ): string | undefined {
    const applies = bytes.length <= MAX_CALL && options?.(parameters) === undefined;
    return applies ? crypto()?.hash?.(name, bytes, as) : undefined;
  }

  return {
    once(bytes, parameters) {
      if (bytes.length < least || !isWorthLoading(bytes)) return other().once(bytes, parameters);
      // A short string is cheaper to get out of Node than a Buffer is.
      const text = hashAtOnce(bytes, parameters, 'binary');
      if (text) {
        const digest = new Uint8Array(text.length);
        for (let at = 0; at < text.length; at++) digest[at] = text.charCodeAt(at);
        return digest;
      }
      const state = start(parameters);
      state?.update(bytes);
      return state?.digest() ?? other().once(bytes, parameters);
    },
    // Node writes hex faster than we can, which repays the call at any length.
    hex: (bytes, parameters) =>
      isWorthLoading(bytes) ? hashAtOnce(bytes, parameters, 'hex') : undefined,
    start: (parameters) => start(parameters) ?? other().start(parameters),
  };
}
