// The memory of the CRC kernel. AssemblyScript imports this file too.

/** The register, in 8 bytes. */
export const REGISTER = 0;

/** For each term of the polynomial below its top, how many bytes back it reaches; then a zero. */
export const LAGS = 512;

/** 16 tables of 256 entries of 8 bytes. */
export const TABLES = 4096;

/** The bytes that stand for one power of x in the division. */
export const BLOCK = 64;

/** What the division leaves, and how far it looks back: a block for each of up to 64 terms. */
export const SPAN = 4096;

/** The last SPAN bytes of the quotient lie just below. */
export const INPUT = 40960;
export const WINDOW = 12288;

/** Never written, for a span and a block. The SPAN bytes below take the end of the quotient. */
export const ZEROS = 57344;
