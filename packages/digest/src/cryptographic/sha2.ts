import * as noble from '@noble/hashes/sha2.js';
import { digestKernel } from '../engine/kernel.ts';
import { type CryptographicAlgorithm, defineFixed, type NobleHash } from './define.ts';
import narrowBinary from './sha256.as.ts?wasm';
import wideBinary from './sha512.as.ts?wasm';

const loadNarrow = /* @__PURE__ */ digestKernel(narrowBinary);
const loadWide = /* @__PURE__ */ digestKernel(wideBinary);

function narrow(name: string, size: number, portable: NobleHash): CryptographicAlgorithm {
  return defineFixed(
    64,
    portable,
    ACCELERATED && { name, nativeFrom: 56, load: loadNarrow, stateSize: 48, size, variant: size },
  );
}

function wide(name: string, size: number, portable: NobleHash): CryptographicAlgorithm {
  return defineFixed(
    128,
    portable,
    ACCELERATED && { name, nativeFrom: 1024, load: loadWide, stateSize: 80, size, variant: size },
  );
}

export const sha224: CryptographicAlgorithm = /* @__PURE__ */ narrow('sha224', 28, noble.sha224);
export const sha256: CryptographicAlgorithm = /* @__PURE__ */ narrow('sha256', 32, noble.sha256);
export const sha384: CryptographicAlgorithm = /* @__PURE__ */ wide('sha384', 48, noble.sha384);
export const sha512: CryptographicAlgorithm = /* @__PURE__ */ wide('sha512', 64, noble.sha512);
export const sha512_256: CryptographicAlgorithm = /* @__PURE__ */ wide(
  'sha512-256',
  32,
  noble.sha512_256,
);
