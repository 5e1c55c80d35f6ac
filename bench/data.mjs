// The settings that every contender reads. They hold only what all the formats can.
import { z } from 'zod';

const NAMES = ['billing', 'search', 'gateway', 'mailer', 'catalog', 'reports', 'sessions'];
const REGIONS = ['eu-west-1', 'us-east-2', 'ap-south-1'];
const LEVELS = ['debug', 'info', 'warn'];

function service(index) {
  const name = NAMES[index % NAMES.length];
  return {
    title: `The ${name} service, instance ${index}`,
    enabled: index % 5 !== 0,
    replicas: 1 + (index % 7),
    tags: [name, REGIONS[index % 3], 'production'],
    server: { host: `${name}-${index}.internal.example.com`, port: 8000 + (index % 1000), keep_alive: true },
    database: {
      url: `postgres://db-${index % 9}.internal:5432/${name}`,
      pool: { min_size: index % 4, max_size: 10 + (index % 40), idle_seconds: 30.5 + (index % 10) },
    },
    retry: { attempts: 3, backoff: [0.25, 1.5, 4.75], on_status: [502, 503] },
    log: { level: LEVELS[index % 3] },
  };
}

/** As indented JSON, a service takes about 0.7 KB. */
export function settings(count) {
  const entries = Array.from({ length: count }, (_, index) => [
    `${NAMES[index % NAMES.length]}_${index}`,
    service(index),
  ]);
  return Object.fromEntries(entries);
}

export const SIZES = { '0.7 KB': 1, '14 KB': 20, '1.4 MB': 2000 };
/** The number of services in 14 MB. */
export const LARGE_COUNT = 20_000;

export const schema = z.record(
  z.string(),
  z.object({
    title: z.string(),
    enabled: z.boolean(),
    replicas: z.number().int().positive(),
    tags: z.array(z.string()),
    server: z.object({ host: z.string(), port: z.number().int().max(65_535), keep_alive: z.boolean() }),
    database: z.object({
      url: z.string(),
      pool: z.object({ min_size: z.number(), max_size: z.number(), idle_seconds: z.number() }),
    }),
    retry: z.object({ attempts: z.number(), backoff: z.array(z.number()), on_status: z.array(z.number()) }),
    log: z.object({ level: z.enum(LEVELS) }),
  }),
);

const COMMENTS = { yumly: [';> ', ' <;'], scf: ['-- ', ''], json: ['// ', ''] };

/** Puts a line of comment above each line. */
export function withComments(text, format) {
  const [opener, closer] = COMMENTS[format] ?? ['# ', ''];
  return text.replace(
    /^( *)(?=\S)/gm,
    `$1${opener}Ask the platform team before you change this in production.${closer}\n$1`,
  );
}

const REFERENCES = {
  barkml: (text) => text.replace('"REFERENCE"', 'm!billing_0.log.level'),
  yumly: (text) => text.replace('"REFERENCE"', '$["LEVEL"]'),
  gura: (text) => `$level: "debug"\n${text.replace('"REFERENCE"', '$level')}`,
  cleo: (text) => text.replace(/"?REFERENCE"?/, '/billing_0/log/level'),
};

/** The 14 KB data with an accent in its first value and, where the format has them, a reference in its middle. */
export function everyday(contenders) {
  const withLevel = (level) => {
    const value = settings(SIZES['14 KB']);
    value.billing_0.title = 'The café service';
    value.gateway_9.log.level = level;
    return value;
  };
  const texts = Object.entries(contenders).map(([name, { stringify }]) => [
    name,
    REFERENCES[name]?.(stringify(withLevel('REFERENCE'))) ?? stringify(withLevel('debug')),
  ]);
  return { value: withLevel('debug'), env: { LEVEL: 'debug' }, texts: Object.fromEntries(texts) };
}

/** 500 values that each copy one of 20, and their text in each format that has references. */
export function withReferences() {
  const hosts = Array.from({ length: 20 }, (_, index) => [`h${index}`, `db-${index}.internal.example.com`]);
  const uses = Array.from({ length: 500 }, (_, index) => [`route_${index}`, ...hosts[index % hosts.length]]);
  const text = (head, host, middle, use, tail = '') =>
    [
      head,
      ...hosts.map(([name, value]) => host(name, value)),
      middle,
      ...uses.map(([key, name]) => use(key, name)),
      tail,
    ].join('\n');
  const variables = hosts.map(([name, value]) => `$${name}: "${value}"`).join('\n');
  return {
    value: { hosts: Object.fromEntries(hosts), routes: Object.fromEntries(uses.map(([key, , value]) => [key, value])) },
    env: Object.fromEntries(hosts),
    texts: {
      barkml: text(
        'hosts {',
        (name, value) => `  ${name} = "${value}"`,
        '}\nroutes {',
        (key, name) => `  ${key} = m!hosts.${name}`,
        '}',
      ),
      yumly: text(
        '(hosts) {',
        (name) => `    ${name} = $["${name}"],`,
        '}\n(routes) {',
        (key, name) => `    ${key} = $["${name}"],`,
        '}',
      ),
      gura: text(
        `${variables}\nhosts:`,
        (name) => `    ${name}: $${name}`,
        'routes:',
        (key, name) => `    ${key}: $${name}`,
      ),
      cleo: text(
        'hosts',
        (name, value) => `    ${name} "${value}"`,
        'routes',
        (key, name) => `    ${key} /hosts/${name}`,
      ),
    },
  };
}
