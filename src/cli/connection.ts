import { createClient, type HhClient } from '../hh/client.js';
import type { ClientOptions } from '../hh/options.js';
import { CredentialsFile } from './auth/credentials.js';
import { applicationTokenSource } from './auth/token-source.js';
import type { Environment } from './environment.js';
import { offerToGoOn, waitReporter } from './waiting.js';

/** A client with the user's credentials. Nothing is sent until it is used. */
export function connect(
  environment: Environment,
  options: Pick<ClientOptions, 'host' | 'requestsPerSecond'>,
): HhClient {
  const { apiUrl, userAgent, accessToken, application, credentialsFolder, proxyVariables } = environment;
  const token =
    accessToken ??
    (application &&
      applicationTokenSource(
        new CredentialsFile(credentialsFolder),
        application,
        createClient({ apiUrl, userAgent, proxyVariables }),
      ));
  return createClient({
    ...options,
    apiUrl,
    userAgent,
    proxyVariables,
    token,
    onWait: waitReporter(),
    onCaptcha: offerToGoOn,
  });
}
