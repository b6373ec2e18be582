import { tooLarge } from '@x/internal';

const MAX_BYTES = 1024 * 1024;

export function assertWithinLimit(length: number): void {
  if (length > MAX_BYTES) {
    throw tooLarge('Radix conversion takes up to 1 MiB: use base64 or base32 for more');
  }
}
