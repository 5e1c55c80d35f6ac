// Each answer starts from the text alone, as it does after a keystroke.
import assert from 'node:assert';
import * as service from '@polyconf/language-service';
import { z } from 'zod';
import { DIALECTS, mapValues } from './contenders.mjs';
import { schema, settings } from './data.mjs';
import { duration, printTable } from './report.mjs';
import { asRead, race } from './timing.mjs';

const LINES = 2000;

export function editor() {
  const options = { schema: service.parseJsonSchema(JSON.stringify(z.toJSONSchema(schema, { io: 'input' }))) };
  const { json, ...languages } = DIALECTS;
  const columns = mapValues(languages, ({ stringify }, name) => {
    let count = 1;
    while (stringify(settings(count)).split('\n').length < LINES) count++;
    const analyse = (text) => new service.Analysis(text, service.dialectFor(name), options);
    return mapValues(race(answersOn(stringify(settings(count)), analyse)), duration);
  });
  printTable("An editor's answer on a file of 2,000 lines with a schema", columns);
}

/** Checks each answer, and gives the tasks that work it out. */
function answersOn(written, analyse) {
  const start = written.lastIndexOf('replicas');
  const withLine = (line) => asRead(written.slice(0, start) + written.slice(start).replace(/.*/, line));
  const [text, typed] = [asRead(written), withLine('rep')];
  const misspelt = asRead(`${written.slice(0, start)}replcias${written.slice(start + 'replicas'.length)}`);
  const [broken, faulty] = [text, typed].map((each) => asRead(each.replace('true', '"abc')));
  const offers = (each) => service.completionsAt(analyse(each), start + 'rep'.length)[0].label;
  const answers = {
    diagnostics: [() => service.diagnosticsOf(analyse(misspelt)).length, 2],
    'diagnostics, a syntax error': [() => service.diagnosticsOf(analyse(broken))[0].code, 'syntax'],
    completion: [() => offers(typed), 'replicas'],
    'completion below a syntax error': [() => offers(faulty), 'replicas'],
    hover: [() => service.hoverAt(analyse(text), start).about.type, 'integer'],
    'quick fix': [() => service.fixesAt(analyse(misspelt), { start, end: start })[0].edits[0].text, 'replicas'],
    rename: [() => service.renameAt(analyse(text), start, 'copies').edits.length, 1],
  };
  return mapValues(answers, ([answer, expected], name) => {
    assert.strictEqual(answer(), expected, name);
    return answer;
  });
}
