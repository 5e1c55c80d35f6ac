import { placeholder } from '@codemirror/view';
import { attempt, dialectFor, errorsOf, type JsonSchema, parseJsonSchema } from '@polyconf/language-service';
import { ConfigError, type Dialect } from 'polyconf';
import { analyse, coloursOf, listDiagnostics } from '../model/analysis';
import { savedDraft } from '../model/drafts';
import type { Language } from '../model/languages';
import { diagnosticList } from './diagnostic-list';
import { byId } from './dom';
import { Editor } from './editor';

const INVITATION = 'Paste one for checks, completion and hover. “polyconf schema” prints yours.';

/** The JSON Schema that the config is checked against. */
export class SchemaPane {
  readonly editor: Editor;
  /** Nothing while the pane is empty or its text is broken. */
  schema: JsonSchema | undefined;
  private parsedText: string | undefined;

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
    this.parsedText = undefined;
  }

  refresh(): void {
    const { text } = this.editor;
    if (text === this.parsedText) return;
    this.parsedText = text;
    const analysis = analyse(dialectFor('json') as Dialect, text);
    const isReadable = text.trim() !== '' && !(analysis.exact instanceof ConfigError);
    const outcome = isReadable ? attempt(() => parseJsonSchema(text)) : undefined;
    const diagnostics = outcome instanceof ConfigError ? errorsOf(outcome) : listDiagnostics(analysis);
    this.schema = outcome instanceof ConfigError ? undefined : outcome;
    this.editor.annotate(diagnostics, coloursOf(analysis));
    const list =
      diagnostics.length > 0 ? [diagnosticList(diagnostics, (diagnostic) => this.editor.goTo(diagnostic))] : [];
    byId('schema-problems').replaceChildren(...list);
    byId('schema-state').textContent = this.schema ? 'in use' : text.trim() ? 'not used' : '';
  }
}
