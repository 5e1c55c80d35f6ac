import { type LoadOptions, loadConfigSync, openConfig, openConfigSync, type Warning } from 'polyconf';
import { z as z4 } from 'zod';
import { z as z3 } from 'zod3';

export const ZODS = [
  ['zod 4', z4],
  ['zod 3', z3 as unknown as typeof z4],
] as const;

type Env = Record<string, string>;

const sourcesOf = (texts: string | string[]) =>
  [texts].flat().map((text, index) => ({ text, name: `${index + 1}.${text.startsWith('{') ? 'json' : 'ura'}` }));

/** Loads Gura or JSON texts as layers, with the prefix `APP`. A warning fails the load. */
export const load = (schema: LoadOptions['schema'], texts: string | string[], env: Env = {}, more: LoadOptions = {}) =>
  loadConfigSync(sourcesOf(texts), { schema, env, envPrefix: 'APP', onWarning: 'error', ...more });

export const open = (schema: LoadOptions['schema'], texts: string | string[], env: Env = {}, more: LoadOptions = {}) =>
  openConfigSync(sourcesOf(texts), { schema, env, envPrefix: 'APP', onWarning: 'ignore', ...more });

/** Each warning on one line. */
export const said = ({ warnings }: { warnings: readonly Warning[] }) =>
  warnings.map(({ code, reason, hint }) => `${code}: ${reason}${hint ? ` | ${hint}` : ''}`);

/** `openConfig` both ways, so that a test of a source covers its blocking and its waiting reads. */
export const OPENERS = [
  ['async', openConfig],
  ['sync', (async (...args: Parameters<typeof openConfigSync>) => openConfigSync(...args)) as typeof openConfig],
] as const;
