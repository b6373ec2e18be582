// Expected values from node:crypto, so that none comes from the code under test.
import { createHash } from 'node:crypto';

export const hash = (name, data, notation = 'hex') =>
  createHash(name).update(data).digest(notation);

export const sha256 = (data) => hash('sha256', data);
