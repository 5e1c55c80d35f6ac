import { createRequire } from 'node:module';
import * as imported from 'polyconf';

const required = createRequire(import.meta.url)('polyconf');
const errorOf = ({ loadConfig }) => loadConfig('missing.ura').catch((error) => error);

console.log(
  JSON.stringify({
    areTwoCopies: imported.ConfigError !== required.ConfigError,
    importedIsRequired: (await errorOf(imported)) instanceof required.ConfigError,
    requiredIsImported: (await errorOf(required)) instanceof imported.ConfigError,
    plainErrorIsEither: [imported, required].some(({ ConfigError }) => new Error() instanceof ConfigError),
  }),
);
