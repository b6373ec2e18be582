import { tooLarge } from '@x/internal';

const MAX_BYTES = 0x10_0000;

export function assertWithinLimit(length: number): void {
  if (length > MAX_BYTES) {
    throw tooLarge('Radix conversion takes up to 1 MiB: use base64 or base32 for more');
  }
}
