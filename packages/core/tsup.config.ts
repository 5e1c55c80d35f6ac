import { libraryWithInternal, redirect } from '../../tsup.base';

// All the code is in the internal entry, and the public one picks from it, so the two share their classes.
export default libraryWithInternal({ esbuildPlugins: redirect(/^\./, (extension) => `./internal${extension}`) });
