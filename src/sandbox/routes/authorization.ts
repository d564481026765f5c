import type { Call, Reply, Route } from '../http.js';

function tokenError(status: number, error: string, description: string): Reply {
  return { status, body: { error, error_description: description } };
}

function issueToken({ headers, body, tokens, atMs }: Call): Reply {
  const form = new URLSearchParams(
    headers['content-type']?.startsWith('application/x-www-form-urlencoded') ? body : '',
  );
  if (form.get('grant_type') !== 'client_credentials')
    return tokenError(400, 'unsupported_grant_type', 'unsupported grant_type');
  if (form.get('client_id') !== tokens.clientId || form.get('client_secret') !== tokens.clientSecret)
    return tokenError(400, 'invalid_client', 'client_id or client_secret not found');
  const token = tokens.mint(atMs);
  if (!token) return tokenError(403, 'forbidden', 'app token refresh too early');
  return { status: 200, body: { access_token: token, token_type: 'bearer' } };
}

function me(): Reply {
  return {
    status: 200,
    body: {
      auth_type: 'application',
      is_application: true,
      is_applicant: false,
      is_employer: false,
      is_admin: false,
      is_employer_integration: false,
    },
  };
}

export const AUTHORIZATION_ROUTES: Route[] = [
  { method: 'POST', path: /^\/token$/, needsToken: false, answer: issueToken },
  { method: 'GET', path: /^\/me$/, needsToken: true, answer: me },
];
