import { loadConfig } from 'polyconf';

console.log(await loadConfig(process.argv[2] ?? ''));
