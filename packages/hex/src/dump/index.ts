export { type ByteClass, byteClass } from './byte-class.ts';
export { createDumpFormatter, formatDump } from './format.ts';
export type { DumpStyle, FormatDumpOptions } from './options.ts';
export { createDumpParser, type ParseDumpOptions, parseDump } from './parse.ts';
