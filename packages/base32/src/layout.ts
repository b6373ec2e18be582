/** Where the kernel finds its alphabet: 32 codes to encode, 128 values to decode. */
export const TABLE = 1024;
