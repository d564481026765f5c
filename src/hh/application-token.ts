import type { HhClient } from './client.js';
import { HhError } from './errors.js';

export interface Application {
  clientId: string;
  clientSecret: string;
}

/** Store the result: it never expires, a new one revokes it, and hh.ru gives only one in five minutes. */
export async function requestApplicationToken(client: HhClient, application: Application): Promise<string> {
  const { status, body } = await client.send<{ access_token?: unknown }>('/token', {
    method: 'POST',
    anonymous: true,
    // If the lost attempt did mint a token, hh.ru refuses the next one and nothing more is revoked.
    repeatable: true,
    form: {
      grant_type: 'client_credentials',
      client_id: application.clientId,
      client_secret: application.clientSecret,
    },
  });
  if (typeof body?.access_token !== 'string') throw new HhError('POST /token', { status, errors: [] });
  return body.access_token;
}
