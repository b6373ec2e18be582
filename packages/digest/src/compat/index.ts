export { cassandraToken } from './cassandra.ts';
export { javaHashCode } from './java.ts';
export { kafkaPartition } from './kafka.ts';
