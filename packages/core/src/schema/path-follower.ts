import type { KeyPath } from '../ast/ast';

/**
 * Makes a function that folds `step` over a path. It reuses the work for the prefix that a path shares with the one
 * before it, so visiting every path of a deep tree takes about one step for each.
 */
export function pathFollower<State>(
  root: State,
  step: (parent: State, segment: string | number) => State,
): (path: KeyPath) => State {
  const segments: (string | number)[] = [];
  const states = [root];
  return (path) => {
    for (let depth = 0; depth < path.length; depth++) {
      const segment = path[depth] as string | number;
      if (segments[depth] === segment) continue;
      segments.length = depth;
      states[depth + 1] = step(states[depth] as State, segment);
      segments.push(segment);
    }
    return states[path.length] as State;
  };
}
