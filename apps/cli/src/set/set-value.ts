// The steps of `polyconf set` between reading a file and writing it: edit the text, then validate the result.
import { ConfigError, type Warning } from '@polyconf/core';
import { type Host, introspectSchema } from '@polyconf/core/internal';
import { describePortability, type FileText, issuesAddedBy } from '@polyconf/edit';
import type { ConfigDefinition } from 'polyconf';
import { type DialectOptions, openDocument } from 'polyconf/internal';
import type { SourceFile } from '../files/source-file';
import { type EditedText, editText, type SetRequest } from './edit-text';
import { fileContextOf, withSecretSpans } from './file-context';
import { type EditValidation, validateEdit } from './validate-edit';

/** If there are `issues`, the text must not be written. */
export interface SetResult extends EditValidation {
  readonly text: string;
  /** What the edit wrote that the language's original tools would reject or misread. */
  readonly portabilityNotes: readonly string[];
}

export async function setValue(
  file: SourceFile & Pick<DialectOptions, 'dialect'>,
  request: SetRequest,
  definition: ConfigDefinition,
  host: Host,
): Promise<SetResult> {
  const { path, dialect = definition.dialect } = file;
  const options = { ...definition, dialect, onWarning: 'ignore' } as const;
  const schemaNode = definition.schema && introspectSchema(definition.schema);
  const findContext = () => fileContextOf({ path, dialect }, definition, host);
  const edit = (text: FileText): EditedText => editText(openDocument(text, options), request, schemaNode);
  const warningsOf = (text: FileText): Warning[] => {
    const found: Warning[] = [];
    openDocument(text, { ...options, onWarning: (warning) => found.push(warning) });
    return found;
  };

  // Finding a file's secrets takes a whole load, and only code frames need them. So the edit and the search for
  // warnings first run without them, and are repeated with them if there is something to report.
  let edited: EditedText;
  try {
    edited = edit({ text: file.text, path });
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error;
    edited = edit(await withSecretSpans(file.text, await findContext()));
  }
  const { text } = edited;
  // The warnings are those of the new text, because the edit may have fixed what the old text was warned about.
  const warnings =
    warningsOf({ text, path }).length > 0 ? warningsOf(await withSecretSpans(text, await findContext())) : [];
  const original = openDocument({ text: file.text, path }, options);
  const portabilityNotes = describePortability(issuesAddedBy(original, original.parse(text), edited.path));
  if (!definition.schema) return { text, portabilityNotes, issues: [], warnings, note: edited.note };

  const valuePath = request.value && edited.path;
  const added = await validateEdit({ ...(await findContext()), text, valuePath, appends: request.value?.append });
  return {
    text,
    portabilityNotes,
    issues: added.issues,
    warnings: [...added.warnings, ...warnings],
    note: edited.note ?? added.note,
  };
}
