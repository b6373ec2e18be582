import { InvalidArgumentError } from 'commander';

/** A flag's parser for a whole number, in decimal or with `0x`. */
export function wholeNumber(min = 0, max = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    const value = /^(\d+|0x[\da-f]+)$/i.test(text) ? Number(text) : Number.NaN;
    if (value >= min && value <= max) return value;
    const range = max === Number.MAX_SAFE_INTEGER ? `${min} up` : `${min} to ${max}`;
    throw new InvalidArgumentError(`Give a whole number from ${range}.`);
  };
}

/** A flag's parser that keeps every use of the flag. */
export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}
