import { assertInteger } from '@x/internal';
import type { Data } from '../algorithm.ts';
import { murmur2 } from '../fast/murmur2.ts';

const KAFKA_SEED = { seed: 0x9747b28c };

/** The partition that Kafka's Java producer picks for a record with this key. */
export function kafkaPartition(key: Data, partitions: number): number {
  assertInteger(partitions, 'partitions', 1, 2 ** 31 - 1);
  return (murmur2(key, KAFKA_SEED) & 0x7fffffff) % partitions;
}
