/** Defers a table or a probe to its first use. Mark each call `@__PURE__`, so that bundlers drop it. */
export function lazy<Value>(make: () => Value): () => Value {
  // The box tells a result of undefined from no result yet.
  let box: [Value] | undefined;
  return () => {
    box ??= [make()];
    return box[0];
  };
}
