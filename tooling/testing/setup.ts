// Takes capabilities away before any package looks for them. Tests that need one as an oracle import
// it from `node:buffer`, `node:util` or `node:crypto`.
import fc from 'fast-check';
import { afterAll, expect } from 'vitest';
import type { Tier } from './projects.ts';

fc.configureGlobal({ seed: Number(process.env.XB_SEED ?? 20_261_220), numRuns: 100 });

const BUFFER: [object, string] = [globalThis, 'Buffer'];
const BUILTINS: [object, string] = [process, 'getBuiltinModule'];

const REMOVED: Partial<Record<Tier, [owner: object, name: string][]>> = {
  'no-natives': [
    BUFFER,
    BUILTINS,
    [Uint8Array, 'fromHex'],
    [Uint8Array, 'fromBase64'],
    [Uint8Array.prototype, 'toHex'],
    [Uint8Array.prototype, 'toBase64'],
    [Uint8Array.prototype, 'setFromHex'],
    [Uint8Array.prototype, 'setFromBase64'],
  ],
  'no-webassembly': [[globalThis, 'WebAssembly']],
  'no-buffer': [BUFFER],
  'no-textdecoder': [
    BUFFER,
    [globalThis, 'TextDecoder'],
    [globalThis, 'TextEncoder'],
    [String.prototype, 'isWellFormed'],
  ],
};

// Node builds this lazily, from the globals that are about to go.
void globalThis.TransformStream;

for (const [owner, name] of REMOVED[process.env.XB_TIER as Tier] ?? []) {
  Reflect.deleteProperty(owner, name);
}

// A kernel that fails to load falls back in silence, which would leave it untested.
const failures: unknown[] = [];
for (const name of globalThis.WebAssembly ? (['Module', 'Instance'] as const) : []) {
  const watched = new Proxy(WebAssembly[name], {
    construct(target, parameters) {
      try {
        return Reflect.construct(target, parameters);
      } catch (error) {
        failures.push(error);
        throw error;
      }
    },
  });
  Reflect.set(WebAssembly, name, watched);
}

afterAll(() => expect(failures, 'kernels that failed to load').toEqual([]));
