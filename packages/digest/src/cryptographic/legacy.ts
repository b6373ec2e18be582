import * as noble from '@noble/hashes/legacy.js';
import { digestKernel } from '../engine/kernel.ts';
import { type CryptographicAlgorithm, defineFixed } from './define.ts';
import md5Binary from './md5.as.ts?wasm';
import ripemd160Binary from './ripemd160.as.ts?wasm';
import sha1Binary from './sha1.as.ts?wasm';

/** Broken for security. Use it only to match a value that someone else computed. */
export const md5: CryptographicAlgorithm = /* @__PURE__ */ defineFixed(
  64,
  noble.md5,
  ACCELERATED && {
    name: 'md5',
    nativeFrom: 2048,
    load: /* @__PURE__ */ digestKernel(md5Binary),
    stateSize: 32,
    size: 16,
  },
);

/** Broken for security. Use it only to match a value that someone else computed. */
export const sha1: CryptographicAlgorithm = /* @__PURE__ */ defineFixed(
  64,
  noble.sha1,
  ACCELERATED && {
    name: 'sha1',
    nativeFrom: 120,
    load: /* @__PURE__ */ digestKernel(sha1Binary),
    stateSize: 36,
    size: 20,
  },
);

export const ripemd160: CryptographicAlgorithm = /* @__PURE__ */ defineFixed(
  64,
  noble.ripemd160,
  ACCELERATED && {
    name: 'ripemd160',
    nativeFrom: 2048,
    beatsOldNode: true,
    load: /* @__PURE__ */ digestKernel(ripemd160Binary),
    stateSize: 36,
    size: 20,
  },
);
