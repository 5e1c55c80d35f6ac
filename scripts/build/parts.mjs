// Which modules share a file in the builds for Node. A module in the wrong file costs time, and changes nothing else.

const filesIn = (folder, ...names) => names.map((name) => `${folder}/${name}`);

/** A load that succeeds seldom runs these, so each loads when one of its names is first read. */
const SELDOM_RUN = {
  'core-mistakes': [
    ...filesIn('core/src/scan', 'diagnose', 'fence', 'unclosed'),
    ...filesIn('core/src/errors', 'frame', 'misread-secrets'),
  ],
  'core-writing': [...filesIn('core/src/write', 'join', 'literals', 'write-tree'), 'core/src/read/from-plain'],
  'core-refusals': ['core/src/schema/report/[^.]+', ...filesIn('core/src/schema', 'second-tries', 'secrecy')],
  'core-keywords': filesIn(
    'core/src/schema',
    'describe/from-json-schema',
    'describe/units',
    'fit/retired-keys',
    'caught-values',
  ),
  'core-tooling': filesIn('core/src/schema', 'describe/zod-constraints', 'unsupplied'),
  'commander-help': filesIn('commander/lib', 'help', 'suggestSimilar'),
};

/** They outrank the group of a main part, which would take in all that it imports. */
export const PARTS = [
  ...Object.entries(SELDOM_RUN).map(([name, files]) => ({ name, test: anyOf(files), priority: 3 })),
  { name: 'core-checking', test: /core.src.schema/, priority: 2 },
].map((group) => ({ ...group, includeDependenciesRecursively: false }));

function anyOf(files) {
  return new RegExp(String.raw`(?:${files.join('|').replaceAll('/', '.')})\.[jt]s$`);
}

const SELDOM_NAMES = Object.keys(SELDOM_RUN).join('|');
const SELDOM_REQUIRE = new RegExp(String.raw`^const (\w+) = (require\("[./\w]*/(?:${SELDOM_NAMES})\.c?js"\));$`, 'gm');
const LIVE_EXPORT =
  /^Object\.defineProperty\(exports, "([\w$]+)", \{\s+enumerable: true,\s+get: function ?\(\) \{\s+return ([\w$]+);\s+\}\s+\}\);$/gm;

/** No module of ours does anything by being loaded, so a `require` of one can wait. It stays literal, for tracers. */
export const requireOnFirstUse = {
  name: 'require-on-first-use',
  renderChunk(code) {
    let result = code;
    for (const [statement, part, required] of code.matchAll(SELDOM_REQUIRE)) {
      result = result
        .replace(statement, `let ${part} = new Proxy({}, { get: (_, key) => (${part} = ${required})[key] });`)
        .replace(
          new RegExp(String.raw`^exports\.([\w$]+) = (${part}\.[\w$]+);$`, 'gm'),
          'Object.defineProperty(exports, "$1", { enumerable: true, get: () => $2 });',
        );
    }
    return result;
  },
};

/** The bundler gives a shared file a getter for each export, and a new process would have to compile every one. */
export const plainExports = {
  name: 'plain-exports',
  renderChunk: (code) =>
    code.replace(LIVE_EXPORT, (getter, name, local) =>
      code.includes(`\nlet ${local}`) ? getter : `exports.${name} = ${local};`,
    ),
};
