// The memory of the CRC kernel. AssemblyScript imports this file too.

/** The register, in 8 bytes. */
export const REGISTER = 0;

/** The table as TypeScript has it, in up to three limbs. */
export const LIMBS = 1024;

export const INPUT = 4096;
export const WINDOW = 8192;

/** 16 tables of 256 entries. */
export const TABLES = 16384;
