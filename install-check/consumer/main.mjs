import { report } from './program.mjs';

report().then((result) => console.log(JSON.stringify(result)));
