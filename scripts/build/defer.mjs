// Source says `import defer * as name from '…'` of a module that is to load only when `name` is first read from.
// Node 20 lacks that syntax, so these plug-ins turn it into what it has.
import { basename, dirname, join, posix, relative } from 'node:path';
import { ROOT } from '../workspace.mjs';

const DEFERRED_IMPORT = /^import defer \* as (\w+) from '([^']+)';/gm;
const PART = '#deferred-part:';
const IMPORT_STAND_IN = `import { standIn } from ${JSON.stringify(join(import.meta.dirname, 'stand-in.mjs'))};`;

/** A service that uses one of these mostly uses several, and each file costs it as much as 20 KB of code does. */
const LAYERING = [
  ...['environment', 'dotenv', 'secret-file', 'providers', 'overrides', 'names'].map((name) => `variables/${name}`),
  ...['sources/profiles', 'sources/secrets', 'merge/branches', 'merge/defaults'],
].map((file) => join(ROOT, 'packages/polyconf/src', `${file}.ts`));
const JOINED = '\0layering';

export const exportAllOf = (files) => files.map((file) => `export * from ${JSON.stringify(file)};`).join('\n');

/** For tests and for the static build, where it is a plain import. */
export const deferNothing = {
  name: 'defer-nothing',
  enforce: 'pre',
  transform: {
    filter: { code: 'import defer' },
    handler: (code) => ({ code: code.replace(DEFERRED_IMPORT, "import * as $1 from '$2';"), map: null }),
  },
};

/** For CommonJS, where the module becomes a file of its own. Its `require` is literal, so that tracers can follow it. */
export const deferToRequire = {
  name: 'defer-to-require',
  transform: {
    filter: { code: 'import defer' },
    async handler(code, importer) {
      let result = `${IMPORT_STAND_IN}\n${code}`;
      for (const [statement, name, path] of code.matchAll(DEFERRED_IMPORT)) {
        const { id, external } = (await this.resolve(path, importer)) ?? this.error(`cannot find ${path}`);
        const part = LAYERING.includes(id) ? { id: JOINED, name: 'polyconf-layering' } : { id, name: partName(id) };
        const target = external ? id : PART + this.emitFile({ type: 'chunk', ...part });
        const standIn = `standIn(() => (${name} = require('${target}')))`;
        result = result.replace(statement, `let ${name} = /* @__PURE__ */ ${standIn};`);
      }
      return result;
    },
  },
  resolveId(id) {
    if (id.startsWith(PART)) return { id, external: true };
    return id === JOINED ? id : null;
  },
  load: (id) => (id === JOINED ? exportAllOf(LAYERING) : null),
  renderChunk(code, { fileName }) {
    return code.replace(new RegExp(`${PART}([^"]+)`, 'g'), (_, reference) =>
      relativeImport(fileName, this.getFileName(reference)),
    );
  },
};

/** `packages/gura/src/writer.ts` is `gura-writer`. */
export function partName(file) {
  const [, owner] = relative(ROOT, dirname(file)).split(/[\\/]/);
  return `${owner}-${basename(file, '.ts')}`;
}

export function relativeImport(from, to) {
  return posix.relative(posix.dirname(from), to).replace(/^(?!\.\.)/, './');
}
