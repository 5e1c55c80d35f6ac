// The fixtures hold each language's odd corners, which the features must meet too.
import { applyTextEdits } from '@polyconf/edit';
import { describe, expect, test } from 'vitest';
import { casesOf } from '#test/fixtures';
import { Analysis, completionsAt, dialectFor, fixesAt, hoverAt, parseJsonSchema, renameAt } from '../src';
import { nodesOf, writtenKeysOf } from '../src/analysis/keys';
import { MARK } from '../src/completion/probes';

const LONGEST = 400;
/** Of the places in a text, every one in so many is tried. */
const STRIDE = 17;
/** A type that lists keys allows no others. */
const LISTS_KEYS = /table\{|^\[ ?\w+ ?\].*\{/m;

function schemaOf(value) {
  if (Array.isArray(value)) return { prefixItems: value.map(schemaOf) };
  if (typeof value !== 'object' || !value || value instanceof Uint8Array) return { enum: ['on', true] };
  return { properties: Object.fromEntries(Object.entries(value).map(([key, each]) => [key, schemaOf(each)])) };
}

function leavesOf(value) {
  return typeof value === 'object' && value ? Object.values(value).flatMap(leavesOf) : [`${value}`];
}

describe.each(['barkml', 'yumly', 'gura', 'cleo', 'scf', 'vibe'])('%s', (name) => {
  const fixtures = casesOf(name)
    .filter(({ input, files, options, error }) => input && input.length < LONGEST && !files && !options && !error)
    .filter(({ input }) => !LISTS_KEYS.test(input as string))
    .map(({ input, value, env = {} }) => {
      const schema = parseJsonSchema(JSON.stringify(schemaOf(value)));
      return { text: input as string, value, analyse: (text) => new Analysis(text, dialectFor(name), { schema, env }) };
    });

  test('each key is offered in its own place, from its first letter', () => {
    const missed = fixtures.flatMap(({ text, analyse }) => {
      const { document } = analyse(text);
      const keys = writtenKeysOf(document);
      const isEntry = (start) => [...nodesOf(document)].some(({ entry }) => entry?.keyStart === start);
      const isOnce = (path) => keys.filter((key) => `${key.path}` === `${path}`).length === 1;
      return keys.flatMap(({ start, end, path }) => {
        const key = text.slice(start, end);
        if (!/^[a-z]\w+$/i.test(key) || key === 'include' || !isOnce(path) || !isEntry(start)) return [];
        const offers = completionsAt(analyse(text.slice(0, start + 1) + text.slice(end)), start + 1);
        return offers.some(({ label }) => label === key) ? [] : `${key} in ${text}`;
      });
    });
    expect(missed).toEqual([]);
  });

  test('wherever typing stops, each offer replaces text at the cursor and holds nothing made up', () => {
    for (const [index, { text, analyse }] of fixtures.entries()) {
      for (let offset = index % STRIDE; offset <= text.length; offset += STRIDE) {
        const typed = text.slice(0, offset) + text.slice(offset).replace(/.*/, '');
        const analysis = analyse(typed);
        hoverAt(analysis, offset);
        fixesAt(analysis, { start: 0, end: offset });
        for (const offer of completionsAt(analysis, offset)) {
          const isAtCursor = offer.start <= offset && offset <= offer.end && offer.end <= typed.length;
          expect(isAtCursor && !JSON.stringify(offer).includes(MARK), `${offset} in ${typed}`).toBe(true);
        }
      }
    }
  });

  test('renaming any key that is written plainly changes no value', () => {
    for (const { text, value, analyse } of fixtures) {
      for (const { start, end, path } of writtenKeysOf(analyse(text).document)) {
        if (/[\\\s$]/.test(text.slice(start, end))) continue;
        const renaming = renameAt(analyse(text), start, 'fresh');
        expect(renaming, text).toHaveProperty('edits');
        const renamed = analyse(applyTextEdits(text, renaming.edits)).check().loaded?.value;
        // An object inside a string shows its keys.
        const leaves = leavesOf(renamed).map((leaf) => leaf.replaceAll('fresh', path.at(-1)));
        expect(leaves.sort(), text).toEqual(leavesOf(value).sort());
      }
    }
  });
});
