/** An array or a typed array. Its items are the caller's to check. */
export function assertList(value: unknown): asserts value is ArrayLike<unknown> {
  if (Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value)) return;
  throw new TypeError(`Expected an array, got ${value === null ? 'null' : typeof value}`);
}
