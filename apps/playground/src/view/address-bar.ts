import { fromFragment, LinkError, type Shared, toFragment } from '../model/link';
import { copy, warn } from './notice';

/** The link in the address bar. It must never offer a text that is no longer the one shown. */
export class AddressBar {
  private linked: Shared | undefined;

  async read(): Promise<Shared | undefined> {
    const { hash } = location;
    const shared = hash ? await fromFragment(hash).catch(warnOfLink) : undefined;
    return hash === location.hash ? shared : undefined;
  }

  async share(shared: Shared): Promise<void> {
    const fragment = await toFragment(shared).catch(warnOfLink);
    if (!fragment) return;
    this.hold(shared, fragment);
    const success = 'Link copied. It carries the text and the schema, and not the variables.';
    await copy(location.href, success, 'Copy the link from the address bar.');
  }

  hold(shared: Shared, fragment: string): void {
    this.linked = shared;
    history.replaceState(null, '', fragment);
  }

  /** Drops the link unless it leads to what is shown, and says whether one is left. */
  keepIfFor({ language, text, schema }: Shared): boolean {
    const { linked } = this;
    if (!linked) return false;
    if (linked.language === language && linked.text === text && linked.schema === schema) return true;
    this.linked = undefined;
    history.replaceState(null, '', location.pathname + location.search);
    return false;
  }
}

function warnOfLink(error: unknown): undefined {
  if (!(error instanceof LinkError)) throw error;
  warn(error.message);
}
