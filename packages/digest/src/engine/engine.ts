/** A digest in progress, on one tier. */
export interface State<Value> {
  update(bytes: Uint8Array): void;
  /** Leaves the state as it is. */
  digest(): Value;
  clone(): State<Value>;
}

/** One algorithm on one tier. `Parameters` are the caller's options, checked. */
export interface Engine<Value, Parameters = void> {
  once(bytes: Uint8Array, parameters: Parameters): Value;
  start(parameters: Parameters): State<Value>;
  /** A shorter way to the hex of `once`, where the tier has one for this input. */
  hex?(bytes: Uint8Array, parameters: Parameters): string | undefined;
}

/** The engine of an algorithm whose whole state is one immutable value, such as a CRC's register. */
export function foldingEngine<Register, Value>(
  initial: Register,
  fold: (register: Register, bytes: Uint8Array) => Register,
  finish: (register: Register) => Value,
): Engine<Value> {
  const resume = (register: Register): State<Value> => ({
    update(bytes) {
      register = fold(register, bytes);
    },
    digest: () => finish(register),
    clone: () => resume(register),
  });
  return { once: (bytes) => finish(fold(initial, bytes)), start: () => resume(initial) };
}
