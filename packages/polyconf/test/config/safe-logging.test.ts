import { inspect } from 'node:util';
import { openConfigSync } from 'polyconf';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';

describe('logging an opened config', () => {
  const schema = z.object({ dsn: z.string().meta({ secret: true }), port: z.number() });
  const config = openConfigSync({ values: { dsn: 'hunter2', port: 80 } }, { schema });

  it('prints the redacted value', () => {
    expect(JSON.stringify({ config })).toBe('{"config":{"dsn":"[hidden]","port":80}}');
    expect(inspect(config)).toBe("{ dsn: '[hidden]', port: 80 }");
    expect(config.value.dsn).toBe('hunter2');
  });

  it('shows no secret to a logger that walks the keys itself', () => {
    expect(JSON.stringify(Object.entries(config))).not.toContain('hunter2');
    expect(inspect(config, { customInspect: false, showHidden: true, depth: null })).not.toContain('hunter2');
  });
});
