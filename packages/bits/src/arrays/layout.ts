// The workspace in which two operands are combined. AssemblyScript imports this file too.

/** Bytes a step: a multiple of 64, and two of them stay in L1 cache. */
export const SPAN = 12288;

/** The first operand, and then the result. */
export const LEFT = 0;
export const RIGHT = 12288;

export const XOR = 0;
export const AND = 1;
export const OR = 2;
