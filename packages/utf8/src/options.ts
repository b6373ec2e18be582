import { readChoice } from '@x/internal';

export interface EncodeUtf8Options {
  /** What malformed input gives: an error (the default), or U+FFFD by the WHATWG rule. */
  invalid?: 'error' | 'replace';
}

export interface DecodeUtf8Options extends EncodeUtf8Options {
  /** A byte-order mark at the start stays as U+FEFF by default. `strip` removes one. */
  bom?: 'keep' | 'strip';
}

export function replaces(options: EncodeUtf8Options | undefined): boolean {
  return options !== undefined && readChoice(options, 'invalid', ['error', 'replace']) !== 'error';
}

export function stripsBom(options: DecodeUtf8Options | undefined): boolean {
  return options !== undefined && readChoice(options, 'bom', ['keep', 'strip']) !== 'keep';
}
