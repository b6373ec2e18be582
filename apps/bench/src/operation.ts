export const KIB = 1024;
export const MIB = 1024 * 1024;
export const SIZES: readonly number[] = [32, KIB, 64 * KIB, MIB];

/** Ours is named `xb`. A contestant that this runtime lacks is left falsy. */
export type Contestants<Input> = Record<string, ((input: Input) => unknown) | undefined | false>;

/** One job, which gives a row of the tables for each size. */
export interface Operation<Input = unknown> {
  name: string;
  sizes?: readonly number[];
  /** The input that stands for `size` bytes of data. */
  input(size: number): Input;
  /** Inputs to refuse. A contestant that takes one is timed, but cannot be the best library. */
  bad?: Input[];
  contestants(size: number): Contestants<Input> | Promise<Contestants<Input>>;
}

/** Checks an operation against its own input type, so that unlike ones fit in one list. */
export function operation<Input>(definition: Operation<Input>): Operation {
  return definition as Operation;
}

export interface Timing {
  name: string;
  /** The median, for one call. */
  nanoseconds: number;
  isStrict: boolean;
}

export interface Row {
  operation: string;
  size: number;
  timings: Timing[];
  /** The median for `target.set(bytes)` at this size, in large rows. */
  copy?: number;
}
