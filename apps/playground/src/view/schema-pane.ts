import { placeholder } from '@codemirror/view';
import { attempt, errorsOf, type JsonSchema, parseJsonSchema } from '@polyconf/language-service';
import { ConfigError } from 'polyconf';
import { analyse, coloursOf, listDiagnostics } from '../model/analysis';
import { JSON_LANGUAGE } from '../model/languages';
import type { OpenDocument } from '../storage/workspace';
import { diagnosticList } from './diagnostic-list';
import { byId } from './dom';
import { Editor, type EditorOptions } from './editor';

const PLACEHOLDER = 'Paste one for checks, completion and hover. “polyconf schema” prints yours.';

/** The JSON Schema that the config is checked against. */
export class SchemaPane {
  readonly editor: Editor;
  /** Missing while the pane is empty or its text is not a valid schema. */
  schema: JsonSchema | undefined;
  private parsedText: string | undefined;

  constructor({ onEdit, onUndo }: Pick<EditorOptions, 'onEdit' | 'onUndo'>) {
    const extensions = placeholder(PLACEHOLDER);
    this.editor = new Editor(byId('schema'), {
      label: () => 'JSON Schema',
      extensions: () => extensions,
      onEdit,
      onUndo,
    });
  }

  open(document: OpenDocument): void {
    this.editor.open(document, document.content.schema);
    this.parsedText = undefined;
  }

  /** Parses the schema again if its text has changed, and shows its errors. */
  refresh(): void {
    const { text } = this.editor;
    if (text === this.parsedText) return;
    this.parsedText = text;
    const analysis = analyse(JSON_LANGUAGE.dialect, text);
    const isJson = text.trim() !== '' && !(analysis.exact instanceof ConfigError);
    const outcome = isJson ? attempt(() => parseJsonSchema(text)) : undefined;
    const diagnostics = outcome instanceof ConfigError ? errorsOf(outcome) : listDiagnostics(analysis);
    this.schema = outcome instanceof ConfigError ? undefined : outcome;
    this.editor.annotate(diagnostics, coloursOf(analysis));
    const list = diagnostics.length > 0 ? [diagnosticList(diagnostics, (each) => this.editor.goTo(each))] : [];
    byId('schema-problems').replaceChildren(...list);
    byId('schema-state').textContent = this.schema ? 'in use' : text.trim() ? 'not used' : '';
  }
}
