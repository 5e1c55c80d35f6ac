// Adapts the language service's completion and hover to CodeMirror.
import {
  acceptCompletion,
  autocompletion,
  type CompletionContext,
  type CompletionResult,
  type Completion as Option,
  pickedCompletion,
  startCompletion,
} from '@codemirror/autocomplete';
import { type Extension, Prec } from '@codemirror/state';
import { type EditorView, hoverTooltip, keymap, type Tooltip } from '@codemirror/view';
import { type Analysis, type Completion, completionsAt, hoverAt, type KeyFacts } from '@polyconf/language-service';
import { element } from './dom';

/** `current` returns the analysis of the editor's current text. */
export function completionAndHover(current: () => Analysis): Extension {
  return [
    autocompletion({ icons: false, override: [(context) => complete(current(), context)] }),
    Prec.high(keymap.of([{ key: 'Tab', run: acceptCompletion }])),
    hoverTooltip((_, offset, side) => hover(current(), side < 0 ? offset - 1 : offset), { hideOnChange: true }),
  ];
}

function complete(analysis: Analysis, { pos, explicit }: CompletionContext): CompletionResult | null {
  const typed = ({ start }: Completion): string => analysis.text.slice(start, pos);
  const matchAt = (completion: Completion): number =>
    lettersOf(completion.filter).indexOf(lettersOf(typed(completion)));
  const completions = completionsAt(analysis, pos)
    // Unless the user asked for the list, skip a word that is not begun or is complete: Enter would accept it.
    .filter(
      (completion) =>
        matchAt(completion) >= 0 && (explicit || (typed(completion) !== '' && typed(completion) !== completion.text)),
    )
    .sort((left, right) => Math.sign(matchAt(left)) - Math.sign(matchAt(right)));
  return completions[0] ? { from: completions[0].start, options: completions.map(toOption), filter: false } : null;
}

function lettersOf(text: string): string {
  return text.toLowerCase().replace(/["'`]/g, '');
}

function toOption({ label, detail, about, start, end, text, selection, continues }: Completion): Option {
  const apply = (view: EditorView, option: Option): void => {
    view.dispatch({
      changes: { from: start, to: end, insert: text },
      selection: { anchor: start + (selection?.start ?? text.length), head: start + (selection?.end ?? text.length) },
      annotations: pickedCompletion.of(option),
    });
    if (continues) startCompletion(view);
  };
  return { label, detail, apply, info: about && (() => keyInfoCard(about)) };
}

function hover(analysis: Analysis, offset: number): Tooltip | null {
  const found = hoverAt(analysis, offset);
  if (!found) return null;
  const { start, end, about, value } = found;
  const dom = about ? keyInfoCard(about) : element('div', { className: 'facts' }, element('code', {}, value));
  return { pos: start, end, create: () => ({ dom }) };
}

function keyInfoCard(facts: KeyFacts): HTMLElement {
  const { path, type, description, deprecated, isRequired, hidesDefault, unit, variables, flags } = facts;
  const details = Object.entries({
    Default: hidesDefault ? 'hidden' : facts.default,
    Unit: unit,
    Variable: variables.join(' or '),
    Flag: flags.join(' or '),
  })
    .filter(([, value]) => value)
    .map(([name, value]) => element('span', {}, `${name} `, element('code', {}, value)));
  return element(
    'div',
    { className: 'facts' },
    element('code', {}, element('span', { className: 'is-key' }, path), type && `: ${type}`),
    deprecated && element('p', {}, deprecated === true ? 'Deprecated.' : `Deprecated: ${deprecated}`),
    description && element('p', {}, description),
    element('footer', {}, isRequired && element('span', {}, 'Required'), ...details),
  );
}
