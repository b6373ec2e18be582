export { getAlgorithm } from './lookup.ts';
export { type AlgorithmOptions, listAlgorithms, type NamedAlgorithm } from './named.ts';
