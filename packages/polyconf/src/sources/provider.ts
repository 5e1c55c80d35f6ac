// Fetches the providers of a load, and turns each result into a layer.

import { ConfigError, type Dialect, type ObjectValue, type Source, type Task, type Value } from '@polyconf/core';
import {
  fromPlain,
  HIDDEN,
  limitProblem,
  mapChildren,
  perform,
  quoteName,
  readTextLayer,
  rootFromPlain,
  type SourceDetails,
  SourceText,
} from '@polyconf/core/internal';
import { OPT_IN_DIALECTS } from '../built-in-dialects';
import { availableDialects, chosenDialect, dialectByExtension } from '../dialects';
import { assign, assignText, overrideSpan } from '../env/assign';
import type { Environment } from '../env/environment';
import type { Layers } from '../merge/layers';
import { PathCursor } from '../merge/path-cursor';
import { isProvider, type Provider, type ProviderResult, type ProviderText } from '../provider';
import { nextLayer } from './document';
import { FlatNameMatcher } from './key-match';
import { checkProvider, fetchProviders, type ProviderFetcher, type ProviderResults } from './provider-fetch';

const SUPPLIER = { kind: 'provider' } as const;

/** Fetches every provider among the sources at the same time. A watcher passes its own `fetcher`. */
export function* fetchAll(
  { load, options, limits }: Layers,
  sources: readonly unknown[],
  environment: Environment | undefined,
  fetcher: ProviderFetcher = (providers, context) => fetchProviders(providers, context, options.signal),
): Task<ProviderResults> {
  const providers = [...new Set(sources.filter(isProvider))];
  if (providers.length === 0) return new Map();
  for (const provider of providers) checkProvider(provider);
  const env = environment ? Object.fromEntries(environment.entries()) : { ...load.env };
  return yield* perform({
    async: () => fetcher(providers, { env, cwd: load.absolute(''), limits }),
    sync(): never {
      throw new TypeError(`${providers[0]?.name} is a provider, which needs an async loader: loadConfig or openConfig`);
    },
  });
}

export function* addProvider(layers: Layers, provider: Provider, result: ProviderResult | undefined): Task<void> {
  if (!result) return;
  if ('text' in result) yield* addDocument(layers, provider, result);
  else if ('keys' in result) addKeys(layers, provider, result.keys as Record<string, unknown>);
  else {
    const source = new SourceText('', {
      kind: 'env',
      provider: providerDetailsOf(provider),
      layer: layers.nextIndex(),
    });
    layers.add(withCoercibleStrings(rootFromPlain(result.values, source, layers.limits), '') as ObjectValue);
  }
}

function providerDetailsOf({ name, secret }: Provider): SourceDetails['provider'] {
  return { name, isSecret: secret !== false };
}

/** Marks each string as a variable's text is marked, so that the schema coerces it. */
function withCoercibleStrings(node: Value, name: string): Value {
  if (node.kind === 'string') return { ...node, env: { name, role: 'whole', supplier: SUPPLIER } };
  return 'value' in node ? node : mapChildren(node, (child, key) => withCoercibleStrings(child, `${key}`));
}

function addKeys(layers: Layers, provider: Provider, keys: Record<string, unknown>): void {
  const { limits } = layers;
  const matcher = new FlatNameMatcher(layers);
  const written = {
    source: new SourceText('', { kind: 'env', provider: providerDetailsOf(provider) }),
    start: 0,
    end: 0,
  };
  for (const name of matcher.sort(Object.keys(keys))) {
    const flatName = { name, label: `${quoteName(name)} in ${provider.name}` };
    const origin = { name, supplier: SUPPLIER, written };
    const value = keys[name];
    for (const match of matcher.match(PathCursor.root(layers), flatName)) {
      const { cursor } = match;
      if (cursor.path.length > limits.maxDepth + 1) throw new ConfigError(limitProblem('maxDepth', limits));
      if (!matcher.claim(match, flatName)) continue;
      if (typeof value === 'string') assignText(cursor, { ...origin, text: value });
      else {
        const { source } = overrideSpan(origin, { layer: layers.nextIndex() });
        const tree = fromPlain(value, source, { ...limits, maxDepth: limits.maxDepth - cursor.path.length });
        assign(cursor, withCoercibleStrings(tree, name));
      }
    }
  }
}

function* addDocument(layers: Layers, provider: Provider, result: ProviderText): Task<void> {
  const { load } = layers;
  const { name } = provider;
  const { grammar } = dialectOf(layers, provider, result);
  const layer = nextLayer(layers, grammar, result.fileName, { dialect: result.dialect ?? layers.options.dialect });
  const source = load.sourceOf(result.text, {
    name,
    provider: providerDetailsOf(provider),
    confidential: true,
    layer: layer.index,
  });
  try {
    layers.add(yield* readTextLayer(load, grammar, source, layer));
  } catch (error) {
    throw error instanceof ConfigError ? withoutQuotes(error, source) : error;
  }
}

/** What a parser takes for a name, in a broken document, may be part of a secret. */
function withoutQuotes({ code, reason, hint, offset = 0 }: ConfigError, source: Source): ConfigError {
  const hide = (text: string): string =>
    text.replace(/"(?:[^"\\]|\\.)*"/g, (quoted) => (/\w/.test(quoted) ? HIDDEN : quoted));
  const at = { source, start: offset, end: offset };
  return new ConfigError({ code, reason: hide(reason), hint: hint && hide(hint), at, path: [] });
}

function dialectOf({ options }: Layers, { name }: Provider, result: ProviderText): Dialect {
  const { dialect = options.dialect, fileName = name, contentType = '' } = result;
  if (dialect !== undefined) return chosenDialect({ dialect, dialects: options.dialects });
  const dialects = [...availableDialects(options), ...OPT_IN_DIALECTS];
  // The last word names the format in `application/json`, `text/x-yaml` and `application/vnd.shop+json`.
  const format = /^[^;]*?(\w+)\s*(?:;|$)/.exec(contentType.toLowerCase())?.[1];
  const found = dialectByExtension(fileName, { dialects }) ?? dialects.find((each) => each.name === format);
  if (found) return found;
  const reason = `cannot load ${name}: the language of its text is unknown`;
  throw new ConfigError({ code: 'provider', reason, hint: "give the provider a dialect, such as dialect: 'json'" });
}
