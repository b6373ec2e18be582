export { labelsOf } from './labels.ts';
export { type CharsetLookupOptions, charsets, findCharset, getCharset } from './lookup.ts';
