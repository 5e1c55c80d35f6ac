import { expect, it } from 'vitest';
import { definition, service } from '../support/command';

const OUTPUTS = ['schema', 'schema --portable', 'template --to yaml', 'template --to env', 'template --to markdown'];

const MEMBERS = `sources: [], envPrefix: 'APP', keywords: { marked: { secret: true } }, schema: z.object({
    dsn: z.literal('hunter2').meta({ secret: true }),
    password: z.literal('hunter2'),
    marked: z.enum(['hunter2', 'hunter3']).optional(),
    list: z.array(z.literal('hunter2')).meta({ secret: true }),
    login: z.discriminatedUnion('kind', [
      z.object({ kind: z.literal('basic'), pin: z.literal('hunter2') }),
      z.object({ kind: z.literal('none') }),
    ]).meta({ secret: true }),
    tokenType: z.enum(['jwt', 'opaque']),
  })`;

it.each(OUTPUTS)('%s hides the values that a secret key lists, but no tag or public choice', async (command) => {
  const { status, stdout } = await service({ 'polyconf.config.mjs': definition(MEMBERS) }).run(command);
  expect(status).toBe(0);
  expect(stdout).not.toContain('hunter');
  for (const shown of ['basic', 'opaque']) expect(stdout).toContain(shown);
});
