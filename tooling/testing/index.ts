export { fromHex, toHex } from './hex.ts';
export { byteViews, chunkings, feed, feedText, pipeChunks, seededBytes } from './inputs.ts';
export { naiveDigits } from './naive-digits.ts';
export { fuzzParser, fuzzPaths, nearMisses } from './near-misses.ts';
export { expectOwnBuffer, faultOf } from './outcomes.ts';
export { hasProgram } from './programs.ts';
export { SLOW } from './tags.ts';
export { hasVectors, readVectors, vectorPath } from './vectors.ts';
