// Recognises the variables that Kubernetes gives a pod for each Service in its namespace. A Service named `app`
// produces `APP_PORT=tcp://10.0.0.1:80`, which has the prefix `APP` by accident.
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

/** Whether a variable certainly comes from Kubernetes, because the Service's other variables are set too. */
export function isServiceLink(name: string, environment: Environment): boolean {
  const service = name.replace(ENDING, '');
  return (
    service !== name &&
    !!environment.peek(`${service}_SERVICE_HOST`) &&
    isAddress(environment.peek(`${service}_PORT`)?.text)
  );
}
