// Infers the type of each key from its values in all layers and array items.
import type { ArrayValue, ObjectValue, ScalarNode, Value, VariableNode } from '@polyconf/core';
import type { SecretDetector, SecretScope } from '@polyconf/core/internal';
import type { CommentMap } from '@polyconf/edit';
import type { Describer } from './descriptions';

/** One of the values that a key has, in some layer or array item. */
export interface Sample<Node extends Value = Value> {
  readonly node: Node;
  readonly commentMap?: CommentMap | undefined;
  /** False in a later layer. That has only the keys that it changes, so a key that it lacks may still be required. */
  readonly isWhole: boolean;
}

export type ScalarType = 'string' | 'int' | 'number' | 'unbounded' | 'bigint' | 'boolean' | 'bytes';

export interface InferredType {
  readonly scalars: readonly ScalarType[];
  /** The keys, if any of the values is an object. */
  readonly fields?: ReadonlyMap<string, InferredField>;
  /** The type of the items, if any of the values is an array. */
  readonly items?: InferredType;
  readonly isNullable: boolean;
  /** Whether to mark the key as secret. Below a key that is marked, no other is. */
  readonly isSecret: boolean;
}

export interface InferredField extends InferredType {
  readonly isOptional: boolean;
  readonly description: string | undefined;
}

export interface Evidence {
  readonly detector: SecretDetector;
  readonly describer: Describer;
  /** The uses of unset variables that name a type, such as an integer. The load has put a string in their place. */
  readonly conversions: readonly VariableNode[];
}

const CONVERTED: Readonly<Record<string, ScalarType>> = { int: 'int', float: 'number', bool: 'boolean' };

export function infer(layers: readonly Sample[], { detector, describer, conversions }: Evidence): InferredType {
  const typeOf = (samples: readonly Sample[], scope: SecretScope, isMarked: boolean): InferredType => {
    const arrays = samples.filter((sample): sample is Sample<ArrayValue> => sample.node.kind === 'array');
    const objects = samples.filter(
      (sample): sample is Sample<ObjectValue> =>
        sample.node.kind === 'object' && !(sample.node.maybeArray && arrays[0]),
    );
    const nodes = samples.flatMap(({ node }) => ('value' in node ? node : []));
    const scalars = scalarsOf(nodes, conversions);
    const isSwitch = scalars.join() === 'boolean' && objects.length + arrays.length === 0;
    const isSecret = !isMarked && !isSwitch && (scope.isSecret || nodes.some((node) => isSecretValue(node, scope)));
    const items = arrays.flatMap(({ node, commentMap }) =>
      node.items.map((item, index) => ({
        node: item,
        commentMap: commentMap?.children.get(`${index}`),
        isWhole: true,
      })),
    );
    return {
      scalars,
      fields: objects[0] && fieldsOf(objects, scope, isMarked || isSecret),
      items: arrays[0] && typeOf(items, detector.below(scope, 0), isMarked || isSecret),
      isNullable: nodes.some(({ kind }) => kind === 'null'),
      isSecret,
    };
  };

  const fieldsOf = (
    objects: readonly Sample<ObjectValue>[],
    parentScope: SecretScope,
    isMarked: boolean,
  ): Map<string, InferredField> => {
    const samplesByKey = new Map<string, Sample[]>();
    for (const { node, commentMap, isWhole } of objects) {
      for (const { key, value } of node.entries) {
        const samples = samplesByKey.get(key) ?? [];
        samplesByKey.set(key, samples);
        samples.push({ node: value, commentMap: commentMap?.children.get(key), isWhole });
      }
    }
    const namesSchema = samplesByKey.get('$schema')?.every(({ node }) => node.kind === 'string');
    if (namesSchema && objects[0]?.node === layers[0]?.node) samplesByKey.delete('$schema');
    const countWhole = (samples: readonly Sample[]): number => samples.filter(({ isWhole }) => isWhole).length;
    const wholes = countWhole(objects);
    const fields = Array.from(samplesByKey, ([key, samples]): [string, InferredField] => {
      const type = typeOf(samples, detector.below(parentScope, key), isMarked);
      const comments = samples.flatMap(({ commentMap }) => commentMap?.description() ?? []);
      const description = describer.describe(comments, isMarked || type.isSecret);
      return [key, { ...type, isOptional: countWhole(samples) < wholes, description }];
    });
    return new Map(fields);
  };

  /**
   * The detector hides every string from the environment. Here it counts as secret only if its variable's name does.
   */
  const isSecretValue = (node: ScalarNode, scope: SecretScope): boolean =>
    node.env ? detector.at([node.env.name]).isSecret : detector.holdsSecret(node, scope);

  return typeOf(layers, detector.at([]), false);
}

function scalarsOf(nodes: readonly ScalarNode[], conversions: readonly VariableNode[]): ScalarType[] {
  const typeOf = (node: ScalarNode): ScalarType | 'open' | [] => {
    if (node.kind === 'null') return [];
    if (node.kind === 'integer') return typeof node.value === 'bigint' ? 'bigint' : 'int';
    if (node.kind === 'float') return Number.isFinite(node.value) ? 'number' : 'unbounded';
    if (node.kind !== 'string' || !node.env || node.env.role === 'part') return node.kind;
    const use = conversions.find(({ source, start }) => source === node.source && start === node.start);
    return CONVERTED[use?.conversion?.text.toLowerCase() ?? ''] ?? 'open';
  };
  const types = new Set(nodes.flatMap(typeOf));
  // A variable's text is coerced to the schema's type, so the key's other values decide that type.
  if (types.delete('open') && types.size === 0) types.add('string');
  if (types.has('number') || types.has('unbounded')) types.delete('int');
  if (types.has('unbounded')) types.delete('number');
  return [...types] as ScalarType[];
}
