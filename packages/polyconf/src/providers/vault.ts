import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import type { Provider, ProviderContext, ProviderOptions, ProviderResult } from '../index';
import { failure, parseJson, settingsOf } from './common';
import { endpoint, request, statusFailure } from './request';

const SERVICE_ACCOUNT_TOKEN = '/var/run/secrets/kubernetes.io/serviceaccount/token';

/** The options of `vault`. */
export interface VaultOptions extends ProviderOptions {
  /** The secret's path inside the mount, such as `shop/production`. */
  readonly path: string;
  /** Where the KV version 2 engine is mounted. The default is `secret`. */
  readonly mount?: string;
  /** The server's URL. The default is the variable `VAULT_ADDR`. */
  readonly address?: string | URL | undefined;
  /** The default is the variable `VAULT_TOKEN`. It is not used with `auth`. */
  readonly token?: string | undefined;
  /** The default is the variable `VAULT_NAMESPACE`. */
  readonly namespace?: string | undefined;
  /** Logs in to get a token, and again when that token has expired. */
  readonly auth?: AppRoleAuth | KubernetesAuth;
}

interface AppRoleAuth {
  readonly roleId: string | undefined;
  readonly secretId?: string | undefined;
  /** Where the login method is mounted. The default is `approle`. */
  readonly mount?: string;
}

interface KubernetesAuth {
  readonly role: string;
  /** The file with the service account's token. The default is the file that Kubernetes mounts in a pod. */
  readonly jwtFile?: string;
  /** Where the login method is mounted. The default is `kubernetes`. */
  readonly mount?: string;
}

/** The parts of Vault's JSON replies that are read here. */
interface VaultReply {
  readonly status: number;
  readonly data?: { readonly data?: unknown; readonly options?: { readonly version?: unknown } | null } | null;
  readonly auth?: { readonly client_token?: unknown } | null;
  readonly errors?: readonly unknown[];
}

/** A provider that reads one secret from Vault's KV version 2 engine. Each field of the secret sets one key. */
export function vault(options: VaultOptions): Provider {
  const { mount = 'secret', auth } = options;
  // Vault's own CLI ignores the slashes around a path too.
  const path = typeof options.path === 'string' && options.path.replace(/^\/+|\/+$/g, '');
  if (!path) throw new TypeError("vault needs a path, as in vault({ path: 'shop' })");
  /** The token from the last login, and the server that it may be sent to. */
  let session: { readonly server: string; readonly token: string } | undefined;

  async function read(apiPath: string, context: ProviderContext): Promise<VaultReply> {
    const readWith = (token?: string): Promise<VaultReply> => call(options, context, apiPath, token);
    if (!auth) return readWith(options.token || context.env.VAULT_TOKEN);
    const server = `${options.address || context.env.VAULT_ADDR}`;
    const reply = session?.server === server ? await readWith(session.token) : undefined;
    // Vault answers an expired or revoked token as it does a missing permission.
    if (reply && reply.status !== 403) return reply;
    session = { server, token: await logIn(options, auth, context) };
    return readWith(session.token);
  }

  /** Version 1 of the engine answers a request meant for version 2 as if the secret were missing. */
  async function isOtherEngine(context: ProviderContext): Promise<boolean> {
    const { status, data } = await read(`sys/internal/ui/mounts/${mount}`, context);
    return status === 200 && data?.options?.version !== '2';
  }

  async function load(context: ProviderContext): Promise<ProviderResult | undefined> {
    const { status, data, errors } = await read(`${mount}/data/${path}`, context);
    const keys = data?.data;
    if (status === 200 && typeof keys === 'object' && keys && !Array.isArray(keys)) return { keys };
    // A secret that never existed has an empty list of errors, and a deleted one has only metadata.
    const isMissing = status === 404 && (errors?.length === 0 || keys === null);
    if (isMissing && !(await isOtherEngine(context))) return undefined;
    if (status === 401 || status === 403) {
      const hint = auth
        ? `check that the role's policy may read ${mount}/data/${path}`
        : `check that the token option or VAULT_TOKEN is set, has not expired, and may read ${mount}/data/${path}`;
      throw failure('permission is denied', hint);
    }
    if (status !== 200 && status !== 404) throw statusFailure(status);
    throw failure(`no KV version 2 engine answers at the mount ${mount}`, 'check the address and the mount option');
  }

  return { ...settingsOf(options, { name: `vault:${mount}/${path}`, secret: true }), load };
}

async function logIn(
  options: VaultOptions,
  auth: AppRoleAuth | KubernetesAuth,
  context: ProviderContext,
): Promise<string> {
  const [method, credentials, hint] =
    'role' in auth
      ? ['kubernetes', { role: auth.role, jwt: await readJwt(auth, context) }, 'check role and its service account']
      : ['approle', { role_id: auth.roleId, secret_id: auth.secretId }, 'check roleId and secretId'];
  const reply = await call(options, context, `auth/${auth.mount ?? method}/login`, undefined, credentials);
  const token = reply.auth?.client_token;
  if (typeof token === 'string') return token;
  throw failure(`the ${method} login failed with status ${reply.status}`, `${hint}, and that the method is enabled`);
}

/** Kubernetes replaces the file regularly, so each login reads it again. */
async function readJwt({ jwtFile = SERVICE_ACCOUNT_TOKEN }: KubernetesAuth, { cwd }: ProviderContext): Promise<string> {
  try {
    return (await readFile(resolve(cwd, jwtFile), 'utf8')).trim();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw failure(`the service account's token cannot be read (${code})`, 'check the path in auth.jwtFile');
  }
}

async function call(
  { address, namespace }: VaultOptions,
  context: ProviderContext,
  path: string,
  token: string | undefined,
  payload?: object,
): Promise<VaultReply> {
  const { env } = context;
  const url = endpoint(address || env.VAULT_ADDR, 'VAULT_ADDR', `v1/${path}`);
  const headers = {
    'x-vault-request': 'true',
    'x-vault-token': token || undefined,
    'x-vault-namespace': namespace || env.VAULT_NAMESPACE || undefined,
  };
  const { status, body } = await request(url, { headers, body: payload && JSON.stringify(payload) }, context);
  if (status === 503) throw failure('Vault is sealed or unavailable', 'unseal it, or check it with: vault status');
  return { ...Object(parseJson(body)), status };
}
