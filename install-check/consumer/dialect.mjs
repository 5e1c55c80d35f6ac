// Writes a file with the dialect package that it is given, and reads it back through `import` and `require`.
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const [name] = process.argv.slice(2);
const imported = await import(name);
const required = createRequire(import.meta.url)(name);

writeFileSync('written', imported.stringify({ server: { host: 'localhost', port: 8080 } }));
console.log(JSON.stringify({ imported: imported.parseFile('written'), required: required.parseFile('written') }));
