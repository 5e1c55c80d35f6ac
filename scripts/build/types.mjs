// Declaration files take most of a build's time, and only an installed package needs them.
import { dirname, join, resolve } from 'node:path';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import ts from 'typescript';
import { ROOT, SOURCES } from '../workspace.mjs';

const declarationOf = (file) => resolve(file.replace(/\.ts$/, '.d.ts'));

/** The declarations of these files and all that they import, from one run of the compiler. */
function declare(files) {
  const overrides = { noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true };
  const { options } = ts.getParsedCommandLineOfConfigFile(join(ROOT, 'tsconfig.json'), overrides, ts.sys);
  const texts = new Map();
  const { diagnostics } = ts.createProgram(files, options).emit(undefined, (file, text) => {
    texts.set(resolve(file), text);
  });
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  return texts;
}

/** Writes the declarations of each library's `input` into its `dir`, for ESM and for CommonJS. */
export async function writeTypes(libraries) {
  const texts = declare(libraries.flatMap(({ input }) => Object.values(input)));
  const declarations = {
    name: 'declarations',
    resolveId(name, importer) {
      if (!importer) return name;
      const base = SOURCES.get(name)?.replace(/\.ts$/, '') ?? resolve(dirname(importer), name);
      return [`${base}.d.ts`, join(base, 'index.d.ts')].find((file) => texts.has(file));
    },
    load: (file) => texts.get(file),
  };
  for (const { input, dir, external } of libraries) {
    const entries = Object.entries(input).map(([name, file]) => [name, declarationOf(file)]);
    const plugins = [declarations, dts(), keepTypeExports(texts)];
    const bundle = await rollup({ input: Object.fromEntries(entries), external, plugins, onwarn });
    for (const ending of ['d.ts', 'd.cts']) {
      const chunkFileNames = ({ name }) => `types/${name.replace(/\.d$/, '')}.${ending}`;
      await bundle.write({ dir, entryFileNames: `[name].${ending}`, chunkFileNames });
    }
  }
}

/** The bundler drops `type` from an entry's exports, and a class or another package's type then looks like a value. */
function keepTypeExports(texts) {
  return {
    name: 'keep-type-exports',
    renderChunk(code, { facadeModuleId }) {
      const lists = texts.get(facadeModuleId)?.match(/(?<=^export type \{)[^}]+|(?<=[{,] type )\w+/gm) ?? [];
      const types = new Set(lists.join().match(/\w+/g));
      const mark = (name) => (types.has(name.split(' as ').at(-1)) ? `type ${name}` : name);
      return code.replace(/(?<=^export \{ )[\w, ]+(?= \})/gm, (list) => list.split(', ').map(mark).join(', '));
    },
  };
}

function onwarn({ message }) {
  // We export little on purpose, so a signature may well name a type that has no export.
  if (!message.includes('private shared type exports')) throw new Error(message);
}
