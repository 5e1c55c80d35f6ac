import { placeholder } from '@codemirror/view';
import { attempt, dialectFor, errorsOf, type JsonSchema, parseJsonSchema } from '@polyconf/language-service';
import { ConfigError, type Dialect } from 'polyconf';
import { analyse, coloursOf, faultsIn } from '../model/analysis';
import { savedDraft } from '../model/drafts';
import type { Language } from '../model/languages';
import { byId } from './dom';
import { Editor } from './editor';
import { faultList } from './faults';

const INVITATION = 'Paste one for checks, completion and hover. “polyconf schema” prints yours.';

/** The JSON Schema that the config is checked against. */
export class SchemaPane {
  readonly editor: Editor;
  /** Nothing while the pane is empty or its text is broken. */
  schema: JsonSchema | undefined;
  private textRead: string | undefined;

  constructor(onEdit: () => void) {
    this.editor = new Editor(byId('schema'), {
      label: () => 'JSON Schema',
      firstText: (language) => savedDraft(language).schema,
      extensions: () => placeholder(INVITATION),
      onEdit,
    });
  }

  open(language: Language): void {
    this.editor.open(language);
    this.textRead = undefined;
  }

  refresh(): void {
    const { text } = this.editor;
    if (text === this.textRead) return;
    this.textRead = text;
    const analysis = analyse(dialectFor('json') as Dialect, text);
    const isReadable = text.trim() !== '' && !(analysis.exact instanceof ConfigError);
    const outcome = isReadable ? attempt(() => parseJsonSchema(text)) : undefined;
    const faults = outcome instanceof ConfigError ? errorsOf(outcome) : faultsIn(analysis);
    this.schema = outcome instanceof ConfigError ? undefined : outcome;
    this.editor.annotate(faults, coloursOf(analysis));
    const list = faults.length > 0 ? [faultList(faults, (fault) => this.editor.goTo(fault))] : [];
    byId('schema-problems').replaceChildren(...list);
    byId('schema-state').textContent = this.schema ? 'in use' : text.trim() ? 'not used' : '';
  }
}
