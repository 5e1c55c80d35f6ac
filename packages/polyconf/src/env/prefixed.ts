import { ConfigError, type Task } from '@polyconf/core';
import { formatPath, limitProblem, type SchemaSummary, summarizeSchema, takesText } from '@polyconf/core/internal';
import type { Layers } from '../merge/layers';
import { PathCursor } from '../merge/path-cursor';
import { assignText, reportRefusal, type TextOverride } from './assign';
import { type Environment, FILE_SUFFIX } from './environment';
import { isAddress, isServiceLink, looksLikeServiceLink } from './kubernetes';
import { inPlacingOrder, variableName, withUnderscore } from './names';
import { findKeyMatch, isKnown, type KeyMatch } from './targets';
import { type NameFormatter, Suggester, warnOfFileVariable, warnOfVariable } from './unused';

/** A variable that has set a path. */
interface Claim {
  readonly setting: TextOverride;
  readonly hasOldName: boolean | undefined;
}

/** Applies the variables that have the prefix. */
export function addPrefixedVariables(layers: Layers, environment: Environment, prefix: string): Task<void> {
  return new PrefixedVariables(layers, environment, withUnderscore(prefix)).apply();
}

class PrefixedVariables {
  private readonly layers: Layers;
  private readonly environment: Environment;
  private readonly prefix: string;
  private readonly survey: SchemaSummary | undefined;
  private readonly suggester = new Suggester();
  private readonly claims = new Map<string, Claim>();

  constructor(layers: Layers, environment: Environment, prefix: string) {
    this.layers = layers;
    this.environment = environment;
    this.prefix = prefix;
    this.survey = layers.description && summarizeSchema(layers.description);
  }

  *apply(): Task<void> {
    const { prefix, layers } = this;
    const names = this.environment.names().filter((name) => name.toUpperCase().startsWith(prefix.toUpperCase()));
    // Windows keeps the case of a name and yet ignores it.
    const ignoresCase = globalThis.process?.platform === 'win32' && (layers.options.env ?? process.env) === process.env;
    for (const name of inPlacingOrder(names, (each) => this.stepsOf(each), this.survey?.tags ?? [])) {
      if (ignoresCase || name.startsWith(prefix)) yield* this.applyOne(name);
      else if (isKnown(this.targetOf(name)) && !layers.load.variablesRead.has(name)) {
        warnOfVariable(
          layers,
          this.environment.peek(name) as TextOverride,
          `the prefix is ${prefix}, in that letter case`,
        );
      }
    }
  }

  private *applyOne(name: string): Task<void> {
    const { layers, environment } = this;
    if (this.stepsOf(name).length > layers.limits.maxDepth + 1) {
      throw new ConfigError(limitProblem('maxDepth', layers.limits));
    }
    const target = this.targetOf(name);
    const base = name.endsWith(FILE_SUFFIX) && !isKnown(target) ? name.slice(0, -FILE_SUFFIX.length) : undefined;
    const isNamed = [name, base].some((each) => each && this.survey?.variables.has(each));
    if (isNamed && !isKnown(target)) return;

    const fileTarget = base === undefined ? undefined : this.targetOf(base);
    if (base && fileTarget?.isReached && layers.options.fileVariables) {
      if (environment.hasFile(base)) this.set(fileTarget, yield* environment.takeFile(base));
      return;
    }
    const variable = environment.peek(name) as TextOverride;
    if (target.refusal) return reportRefusal(target, `the environment variable ${name}`, variable.written);
    // The address of a Service that has the prefix for its name is no port.
    const isLink = isServiceLink(name, environment);
    if (isLink && isAddress(variable.text) && !takesAddress(target.place, variable.text)) return;
    // A document may have a use for it.
    if (!isLink && ![name, base].some((each) => each && layers.load.variablesRead.has(each))) {
      if (fileTarget && isKnown(fileTarget)) warnOfFileVariable(layers, variable, fileTarget.place.path);
      else this.suggest(variable, target);
    }
    if (target.isReached) this.set(target, environment.take(name) as TextOverride);
  }

  private set({ place, hasOldName }: KeyMatch, setting: TextOverride): void {
    const { path } = place;
    const { name, written: at } = setting;
    if (hasOldName) {
      const suffix = setting.supplier?.kind === 'file' ? FILE_SUFFIX : '';
      const reason = `the environment variable ${name}${suffix} has an old name of ${formatPath(path)}`;
      const present = variableName(this.prefix, path);
      const hint = present && `rename it to ${present}${suffix}`;
      this.layers.load.warnings.push({ code: 'deprecated', reason, hint, at, path });
    }
    const key = JSON.stringify(path);
    const rival = this.claims.get(key);
    const loses = !!rival && !!hasOldName && !rival.hasOldName;
    if (rival && rival.setting.text !== setting.text) {
      const [loser, winner] = loses ? [setting, rival.setting] : [rival.setting, setting];
      warnOfVariable(this.layers, loser, `${winner.name} sets ${formatPath(path)} too, and wins: unset one of them`);
    }
    if (loses) return;
    this.claims.set(key, { setting, hasOldName });
    assignText(place, setting);
  }

  private suggest(variable: TextOverride, target: KeyMatch): void {
    const { layers, prefix } = this;
    const spell: NameFormatter = (path) => variableName(prefix, path);
    const advice = this.suggester.advise(PathCursor.root(layers), variable.name.slice(prefix.length), target, spell);
    // Someone may well write APP_SERVICE_HOST for service.host, but nobody gives a port as an address.
    if (!advice || (looksLikeServiceLink(variable) && (!advice.isSure || isAddress(variable.text)))) return;
    warnOfVariable(layers, variable, advice.hint, target.isReached ? target.place.path : undefined);
  }

  private stepsOf(name: string): string[] {
    return name.slice(this.prefix.length).split('__');
  }

  private targetOf(name: string): KeyMatch {
    const root = PathCursor.root(this.layers);
    const steps = this.stepsOf(name);
    return steps.includes('')
      ? { place: root, isReached: false, stranger: { holder: root, step: '' } }
      : findKeyMatch(root, steps);
  }
}

function takesAddress({ description, current, isFree }: PathCursor, text: string): boolean {
  if (!isFree && description.variants.length > 0) return takesText(description, text);
  return !current || current.kind === 'string' || current.kind === 'null';
}
