import { app } from '../../tsup.base';

export default app({ entry: ['src/index.ts'], format: 'esm' });
