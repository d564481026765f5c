import type { OAuth2Provider } from '../v2/provider.js';
import { base, source, withVerificationUri } from './parts.js';

/** Now called Feide. */
export const dataporten: OAuth2Provider = {
  authorizationUrl: 'https://auth.dataporten.no/oauth/authorization',
  tokenUrl: 'https://auth.dataporten.no/oauth/token',
  issuer: 'https://auth.dataporten.no',
  source: source('https://docs.feide.no/', 'clients'),
};

/** For a refresh token, authorize with the parameter `access_type: 'offline'`. */
export const google: OAuth2Provider = {
  authorizationUrl: 'https://accounts.google.com/o/oauth2/v2/auth',
  tokenUrl: 'https://oauth2.googleapis.com/token',
  deviceUrl: 'https://oauth2.googleapis.com/device/code',
  revocationUrl: 'https://oauth2.googleapis.com/revoke',
  issuer: 'https://accounts.google.com',
  jwksUrl: 'https://www.googleapis.com/oauth2/v3/certs',
  clientAuth: 'body',
  repair: withVerificationUri,
  source: source('https://developers.google.com/identity/protocols/oauth2', 'grant'),
};

export const yahoo: OAuth2Provider = {
  authorizationUrl: 'https://api.login.yahoo.com/oauth2/request_auth',
  tokenUrl: 'https://api.login.yahoo.com/oauth2/get_token',
  source: source('https://developer.yahoo.com/oauth2/guide/', 'grant'),
};

export function frappe(site: string): OAuth2Provider {
  const methods = `${base(site)}/api/method/frappe.integrations.oauth2`;
  return {
    authorizationUrl: `${methods}.authorize`,
    tokenUrl: `${methods}.get_token`,
    revocationUrl: `${methods}.revoke_token`,
    clientAuth: 'body',
    source: source('https://docs.frappe.io/framework/user/en/guides/integration/rest_api/oauth-2', 'clients'),
  };
}

export function keycloak(server: string, realm: string): OAuth2Provider {
  const issuer = `${base(server)}/realms/${encodeURIComponent(realm)}`;
  const protocol = `${issuer}/protocol/openid-connect`;
  return {
    authorizationUrl: `${protocol}/auth`,
    tokenUrl: `${protocol}/token`,
    deviceUrl: `${protocol}/auth/device`,
    revocationUrl: `${protocol}/revoke`,
    issuer,
    jwksUrl: `${protocol}/certs`,
    clientAuth: 'basic-strict',
    source: source('https://www.keycloak.org/securing-apps/oidc-layers', 'grant'),
  };
}

/** Entra ID, once Azure AD, and personal accounts. ID tokens are validated only when the tenant is given by its id. */
export function microsoft(tenant = 'common'): OAuth2Provider {
  const root = `https://login.microsoftonline.com/${encodeURIComponent(tenant)}`;
  return {
    authorizationUrl: `${root}/oauth2/v2.0/authorize`,
    tokenUrl: `${root}/oauth2/v2.0/token`,
    deviceUrl: `${root}/oauth2/v2.0/devicecode`,
    ...(/^[\da-f-]{36}$/.test(tenant) && { issuer: `${root}/v2.0`, jwksUrl: `${root}/discovery/v2.0/keys` }),
    clientAuth: 'body',
    source: source('https://learn.microsoft.com/entra/identity-platform/v2-oauth2-auth-code-flow', 'grant'),
  };
}
