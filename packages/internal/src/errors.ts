export type MalformedCode =
  | 'INVALID_CHARACTER'
  | 'INVALID_LENGTH'
  | 'INVALID_PADDING'
  | 'TRAILING_BITS'
  | 'INVALID_SEQUENCE'
  | 'TRUNCATED';

/**
 * Malformed data. The message reads "FOUND at offset N: MEND", and the command relies on that form
 * to put a line and column in the offset's place.
 */
export function malformed(
  code: MalformedCode,
  offset: number,
  found: string,
  mend: string,
): SyntaxError {
  return Object.assign(new SyntaxError(`${found} at offset ${offset}: ${mend}`), { code, offset });
}

/** Names a character safely: visible ASCII in quotes, all else as U+XXXX. */
export function describeCharacter(code: number): string {
  return code > 32 && code < 127
    ? `"${String.fromCharCode(code)}"`
    : `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
}

export function invalidCharacter(character: number, offset: number, mend: string): SyntaxError {
  return malformed('INVALID_CHARACTER', offset, `Unexpected ${describeCharacter(character)}`, mend);
}

export function outOfRange(message: string): RangeError {
  return Object.assign(new RangeError(message), { code: 'OUT_OF_RANGE' });
}

export function tooLarge(message: string): RangeError {
  return Object.assign(new RangeError(message), { code: 'TOO_LARGE' });
}

/** A well-formed character that the target has no place for. */
export function unmappable(offset: number, found: string, mend: string): RangeError {
  return Object.assign(new RangeError(`${found} at offset ${offset}: ${mend}`), {
    code: 'UNMAPPABLE',
    offset,
  });
}
