import { randomBytes } from 'node:crypto';

export function secret(prefix: string): string {
  return prefix + randomBytes(24).toString('hex').toUpperCase();
}
