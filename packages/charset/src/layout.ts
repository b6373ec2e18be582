// The memory of this package's kernels. AssemblyScript imports this file too. A gap after each
// area lets vectors run past its end.

/** The most source bytes, and so the most UTF-16 units, in a call. */
export const WINDOW = 16384;

/** A single-byte charset's unit for each byte. */
export const UNIT_OF_BYTE = 1024;

export const SOURCE = 2048;

/** The text between decoding and encoding, in UTF-16LE. */
export const UNITS = 20480;

/** Two tables of 256 shuffles, for UTF-8. */
export const KEEP_UNITS = 54272;
export const KEEP_BYTES = 58368;

/** A single-byte charset's byte for each unit, with 0 for none. */
export const BYTE_OF_UNIT = 65536;

/** Room for four bytes a unit. */
export const TARGET = 131072;

export const PAGES = 4;
