import { beforeAll, describe } from 'vitest';
import { installByManual, NPM, PNPM, testInstalled, YARN_1, YARN_4 } from '../support/managers';
import { Project, TARBALLS } from '../support/project';

describe.each(Object.entries({ npm: NPM, pnpm: PNPM, 'Yarn 1': YARN_1, 'Yarn 4': YARN_4 }))(
  '%s, from tarballs',
  (_, manager) => {
    const project = new Project();
    beforeAll(() => installByManual(project, manager, `${manager.add} /tmp/polyconf/`, ['/tmp/polyconf', TARBALLS]));
    testInstalled(project, manager);
  },
);
