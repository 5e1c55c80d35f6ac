import { libraryWithInternal, redirect } from '../../tsup.base';

// The public entry carries the dialects, which saves a service seven look-ups as it starts. Core stays outside, so that
// there is one ConfigError.
export default libraryWithInternal({
  noExternal: [/^@polyconf\/(?!core\/internal)/],
  esbuildPlugins: redirect(/^@polyconf\/core$/, () => '@polyconf/core/internal/loader'),
});
