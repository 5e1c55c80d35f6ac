// What one document of the playground holds: its text, its schema and its variables.
import { array, boolean, object, optional, string, type ZodMiniType } from 'zod/mini';
import type { Example } from './examples';
import type { Language } from './languages';

/** A row of the environment variables panel. */
export interface Variable {
  readonly name: string;
  /** Missing when a private value stayed behind in another tab. The variable is then not set. */
  readonly value?: string;
  /** True if the user typed it, so it may be a secret. False if it came with an example. */
  readonly isPrivate: boolean;
}

/** Everything in one document of the playground. Its parts are saved, shared and reopened together. */
export interface Content {
  readonly language: Language;
  readonly text: string;
  /** The text of a JSON Schema, or an empty string. */
  readonly schema: string;
  readonly variables: readonly Variable[];
  /** The example that the text started from. */
  readonly example?: Example;
}

/** Validates variables that were read from a link or from storage. */
export const variablesSchema: ZodMiniType<Variable[]> = array(
  object({ name: string(), value: optional(string()), isPrivate: boolean() }),
);

export function exampleContent(language: Language, example: Example = language.examples[0]): Content {
  return { language, text: example.text, schema: example.schema ?? '', variables: exampleVariables(example), example };
}

export function exampleVariables(example: Example | undefined): Variable[] {
  return Object.entries(example?.env ?? {}).map(([name, value]) => ({ name, value, isPrivate: false }));
}

/** The example of which the content is an unchanged copy, if there is one. */
export function matchingExample(content: Content): Example | undefined {
  const { language } = content;
  return language.examples.find((example) => isSameContent(content, exampleContent(language, example)));
}

export function isSameContent(a: Content, b: Content): boolean {
  const rows = ({ variables }: Content): string => JSON.stringify(variables.map(({ name, value }) => [name, value]));
  return a.language === b.language && a.text === b.text && a.schema === b.schema && rows(a) === rows(b);
}

/** Keeps the names of the private variables, and removes their values. */
export function withoutPrivateValues(content: Content): Content {
  const variables = content.variables.map((each) => (each.isPrivate ? { name: each.name, isPrivate: true } : each));
  return { ...content, variables };
}

/** Removes the schema and the variables that came with an example. Those that the user changed stay. */
export function withoutExampleParts({ language, text, schema, variables }: Content): Content {
  const isExampleSchema = language.examples.some((example) => example.schema === schema);
  return {
    language,
    text,
    schema: isExampleSchema ? '' : schema,
    variables: variables.filter(({ isPrivate }) => isPrivate),
  };
}

/** The environment that the text is loaded with. */
export function toEnv(variables: readonly Variable[]): Record<string, string> {
  return Object.fromEntries(
    variables.flatMap(({ name, value }) => (name.trim() && value !== undefined ? [[name.trim(), value]] : [])),
  );
}
