import { app } from '../../tsup.base';

export default app({ entry: ['src/main.ts'], format: 'esm' });
