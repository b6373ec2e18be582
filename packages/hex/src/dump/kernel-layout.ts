// The memory of the row kernel. AssemblyScript imports this file too.

/** The 16 digits of offsets, and then those of bytes. */
export const DIGITS = 0;

/** Four rows of PLAN_LENGTH, which say what goes at each place after the offset. */
export const PLAN = 32;
export const PLAN_LENGTH = 80;

export const INPUT = 1024;
export const WINDOW = 4096;
export const OUTPUT = 8192;
