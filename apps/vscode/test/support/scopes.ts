import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import oniguruma from 'vscode-oniguruma';
import textmate from 'vscode-textmate';
import { grammarOf, LANGUAGES } from '../../src/languages';

await oniguruma.loadWASM(readFileSync(createRequire(import.meta.url).resolve('vscode-oniguruma/release/onig.wasm')));

const registry = new textmate.Registry({ onigLib: Promise.resolve(oniguruma), loadGrammar: async () => null });
const grammars = new Map();
for (const language of LANGUAGES) {
  grammars.set(language.id, await registry.addGrammar(JSON.parse(grammarOf(language))));
}

/** The scopes of each UTF-16 unit, outermost first and without the language's id. Line breaks have none. */
export function scopesOf(id: string, text: string): (string | undefined)[] {
  const scopes = new Array(text.length).fill(undefined);
  let state = textmate.INITIAL;
  let offset = 0;
  for (const whole of text.split(/(?<=\n)/)) {
    const line = whole.replace(/\r?\n$/, '');
    const { tokens, ruleStack } = grammars.get(id).tokenizeLine(line, state);
    for (const token of tokens) {
      const names = token.scopes.slice(1).map((name) => name.slice(0, -id.length - 1));
      scopes.fill(names.join(' '), offset + token.startIndex, offset + Math.min(token.endIndex, line.length));
    }
    state = ruleStack;
    offset += whole.length;
  }
  return scopes;
}
