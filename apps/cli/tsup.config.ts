import { app } from '../../tsup.base';

// CommonJS starts sooner than an ES module does.
export default app({ entry: ['src/index.ts'], format: 'cjs' });
