export { type BytesLike, type Incremental, isXbError, type XbError } from '@x/internal';
export { type ByteClass, byteClass } from './byte-class.ts';
export { createDumpFormatter, formatDump } from './format.ts';
export type { DumpStyle, FormatDumpOptions } from './options.ts';
export type { Patch } from './output.ts';
export {
  createDumpParser,
  createPatchParser,
  type ParseDumpOptions,
  type ParsePatchOptions,
  parseDump,
} from './parse.ts';
export { identifyDump } from './programs/identify.ts';
export type { DumpProgram } from './programs/program-format.ts';
export type { MemoryImage, ParseRecordsOptions } from './records/image.ts';
export { formatIntelHex, parseIntelHex } from './records/intel-hex.ts';
export { formatSRecords, parseSRecords } from './records/s-records.ts';
export type { FormatRecordsOptions } from './records/write.ts';
