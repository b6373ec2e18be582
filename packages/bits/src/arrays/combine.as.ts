// left[at] = left[at] OPERATOR right[at], 64 bytes a step. The simple version is in combine.ts.
import { AND, LEFT, OR, RIGHT, XOR } from './layout.ts';

// @inline
function step(operator: i32, at: i32): void {
  const left = v128.load(at, LEFT);
  const right = v128.load(at, RIGHT);
  if (operator === XOR) v128.store(at, v128.xor(left, right), LEFT);
  else if (operator === AND) v128.store(at, v128.and(left, right), LEFT);
  else v128.store(at, v128.or(left, right), LEFT);
}

// @inline
function sweep(operator: i32, length: i32): void {
  for (let at = 0; at < length; at += 64) {
    step(operator, at);
    step(operator, at + 16);
    step(operator, at + 32);
    step(operator, at + 48);
  }
}

/** Each call of `sweep` has a constant operator, so no loop holds a branch. */
export function combine(operator: i32, length: i32): void {
  if (operator === XOR) sweep(XOR, length);
  else if (operator === AND) sweep(AND, length);
  else sweep(OR, length);
}
