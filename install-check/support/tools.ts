import { createRequire } from 'node:module';
import { join } from 'node:path';

/** The package managers, runtimes and bundlers that come from the registry. */
export const TOOLS = join(import.meta.dirname, '../tools');

export const toolPath = (path: string): string => join(TOOLS, 'node_modules', path);
export const requireTool = createRequire(join(TOOLS, 'package.json'));
