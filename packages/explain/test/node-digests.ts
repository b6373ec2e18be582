// Expected values from node:crypto, so that none comes from the code under test.
import { createHash, createHmac } from 'node:crypto';

export const digest = (name, data) => createHash(name).update(data).digest();

export const hex = (name, data) => digest(name, data).toString('hex');

export const sign = (key, data, notation = 'hex') =>
  createHmac('sha256', key).update(data).digest(notation);
