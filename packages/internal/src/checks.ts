import { outOfRange } from './errors.ts';

export function wrongKind(wanted: string, value: unknown): TypeError {
  return new TypeError(`Expected ${wanted}, got ${{}.toString.call(value).slice(8, -1)}`);
}

/** True for a `Uint8Array` of any realm or subclass. */
export function isBytes(value: unknown): value is Uint8Array {
  if (ACCELERATED && value instanceof Uint8Array) return true;
  return ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === 'Uint8Array';
}

export function assertBytes(value: unknown): asserts value is Uint8Array {
  if (!isBytes(value)) throw wrongKind('a Uint8Array', value);
}

export function assertString(value: unknown): asserts value is string {
  if (typeof value !== 'string') throw wrongKind('a string', value);
}

export function assertEncoded(value: unknown): asserts value is string | Uint8Array {
  if (typeof value !== 'string' && !isBytes(value)) {
    throw wrongKind('a string or Uint8Array', value);
  }
}

/** Refuses `f(x, true)`, whose second argument would otherwise be ignored. */
export function assertOptions(options: unknown): void {
  if (typeof (options ?? {}) !== 'object') throw wrongKind('options', options);
}

/** Checks a number: another type is a `TypeError`, and a fraction or NaN is `OUT_OF_RANGE`. */
export function assertInteger(
  value: unknown,
  name: string,
  min = 0,
  max = Infinity,
): asserts value is number {
  if (typeof value !== 'number') throw wrongKind(`a number for ${name}`, value);
  if (!Number.isSafeInteger(value) || value < min || value > max) {
    const range = max < Infinity ? `${min} to ${max}` : `${min} up`;
    throw outOfRange(`${name} must be a whole number from ${range}, not ${value}`);
  }
}

/** Checks the target of an `Into` function. */
export function assertRoom(target: unknown, needed: number): asserts target is Uint8Array {
  assertBytes(target);
  if (target.length < needed) {
    throw outOfRange(`The result takes ${needed} bytes, but the target has ${target.length}`);
  }
}

/** Reads an option that has a few named values. The first is the default. */
export function readChoice<Options extends object, Name extends keyof Options & string>(
  options: Options | undefined,
  name: Name,
  choices: readonly NonNullable<Options[Name]>[],
): NonNullable<Options[Name]> {
  assertOptions(options);
  const value = options?.[name] as NonNullable<Options[Name]> | undefined;
  if (value === undefined) return choices[0];
  if (choices.includes(value)) return value;
  throw new TypeError(`${name} must be ${choices.join(' or ')}, not ${JSON.stringify(value)}`);
}

/** Reads a boolean option. */
export function readFlag<Name extends string>(
  options: { [Key in Name]?: boolean } | undefined,
  name: Name,
  byDefault = false,
): boolean {
  assertOptions(options);
  const value = options?.[name] ?? byDefault;
  if (typeof value !== 'boolean') throw wrongKind(`a boolean for ${name}`, value);
  return value;
}
