export { type BytesLike, isXbError, type XbError } from '@x/internal';
export { formatRecipeCode } from './explain/code/format-code.ts';
export { formatReceiverCode } from './explain/code/receiver-code.ts';
export { explain, explainStream } from './explain/explain.ts';
export { reproduce, reproduceStream } from './explain/reproduce.ts';
export type {
  Difference,
  ExplainInput,
  ExplainOptions,
  ExplainProgress,
  ExplainReport,
  ExplainSource,
  ExplainStreamOptions,
  Explanation,
  Parting,
  ReceiverCodeOptions,
  RecipeCodeOptions,
  ReproduceOptions,
  SearchProgress,
  Stretch,
} from './explain/types.ts';
export { formatCrcCode, listCrcLanguages } from './find-crc/code/format-code.ts';
export type { CrcLanguage } from './find-crc/code/languages.ts';
export { findCrc } from './find-crc/find-crc.ts';
export {
  type ParseCrcSamplesOptions,
  type ParsedCrcSamples,
  parseCrcSamples,
} from './find-crc/reader/parse-samples.ts';
export type {
  CrcFeed,
  CrcField,
  CrcFramePart,
  CrcLfsr,
  CrcReport,
  CrcSample,
  CrcSampleLike,
  CrcSlice,
  CrcSum,
  FindCrcOptions,
  FoundCrc,
} from './find-crc/types.ts';
