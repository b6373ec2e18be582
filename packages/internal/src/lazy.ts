/** Defers a table or a probe to its first use. Mark each call `@__PURE__`, so that bundlers drop it. */
export function lazy<Value>(make: () => Value): () => Value {
  let value: Value | null = null;
  return () => {
    if (value === null) value = make();
    return value;
  };
}
