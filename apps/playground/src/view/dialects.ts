// YAML and TOML bring large libraries, so each is a script of its own, which hands over its dialect in an event.
import { dialectFor } from '@polyconf/language-service';
import type { Dialect } from 'polyconf';
import type { Language } from '../model/languages';
import { element } from './dom';
import { warn } from './notice';

const arrived = new Map<string, Dialect>();
const requests = new Map<string, Promise<Dialect | undefined>>();

addEventListener('dialect', (event) => {
  const { detail } = event as CustomEvent<Dialect>;
  arrived.set(detail.name, detail);
});

/** The dialect of a language, if it is here. If not, it is fetched and `onArrival` is called. */
export function dialectOf(language: Language, onArrival: () => void): Dialect | undefined {
  const dialect = dialectFor(language.name) ?? arrived.get(language.name);
  if (!dialect) void fetchDialect(language).then((fetched) => fetched && onArrival());
  return dialect;
}

export async function fetchDialect({ name, title }: Language): Promise<Dialect | undefined> {
  const request =
    dialectFor(name) ??
    requests.get(name) ??
    new Promise<Dialect | undefined>((resolve) => {
      const onerror = (): void => {
        requests.delete(name);
        warn(`${title} could not be loaded: see whether you are online.`);
        resolve(undefined);
      };
      document.head.append(element('script', { src: `${name}.js`, onload: () => resolve(arrived.get(name)), onerror }));
    });
  if (request instanceof Promise) requests.set(name, request);
  return request;
}
