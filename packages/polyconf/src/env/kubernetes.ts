// Kubernetes gives each pod variables for every Service of its namespace, and a Service's name may start with the prefix.
import type { Variable } from '@polyconf/core/internal';
import type { Environment } from './environment';

const ENDING = /_(?:SERVICE_(?:HOST|PORT(?:_\w+)?)|PORT(?:_\d+_(?:TCP|UDP|SCTP)(?:_(?:ADDR|PORT|PROTO))?)?)$/;

export function isAddress(text: string | undefined): boolean {
  return /^(?:tcp|udp|sctp):\/\//.test(text ?? '');
}

export function looksLikeServiceLink({ name, text }: Variable): boolean {
  const ending = ENDING.exec(name)?.[0];
  return ending === '_PORT' ? isAddress(text) : ending !== undefined;
}

/** Whether a variable is surely one of them, since its Service's others are there too. */
export function isServiceLink(name: string, environment: Environment): boolean {
  const service = name.replace(ENDING, '');
  return (
    service !== name &&
    !!environment.peek(`${service}_SERVICE_HOST`) &&
    isAddress(environment.peek(`${service}_PORT`)?.text)
  );
}
