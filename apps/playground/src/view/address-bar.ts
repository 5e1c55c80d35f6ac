import { type Content, isSameContent, withoutPrivateValues } from '../model/content';
import { fromFragment, LinkError, toFragment } from '../model/link';
import { copy, warn } from './notice';

/** The link in the address bar. It is removed as soon as it stops matching the document on the page. */
export class AddressBar {
  private linked: Content | undefined;

  /** Decodes the link, if there is one. A damaged link gives a notice. */
  async read(): Promise<Content | undefined> {
    const { hash } = location;
    const content = hash ? await fromFragment(hash).catch(reportLinkError) : undefined;
    if (hash !== location.hash) return undefined;
    this.linked = content;
    return content;
  }

  async copyLink(content: Content, includesPrivateValues: boolean): Promise<void> {
    const linked = includesPrivateValues ? content : withoutPrivateValues(content);
    const fragment = await toFragment(linked).catch(reportLinkError);
    if (!fragment) return;
    this.linked = linked;
    history.replaceState(null, '', fragment);
    const hasPrivateValues = content.variables.some(({ isPrivate, value }) => isPrivate && value);
    const note = ` It ${includesPrivateValues ? 'includes' : 'leaves out'} the values of your variables.`;
    await copy(location.href, `Link copied.${hasPrivateValues ? note : ''}`, 'Copy the link from the address bar.');
  }

  /** Whether the link leads to this content, apart from private values that it leaves out. */
  linksTo(content: Content): boolean {
    const { linked } = this;
    return !!linked && (isSameContent(linked, content) || isSameContent(linked, withoutPrivateValues(content)));
  }

  clearUnlessFor(content: Content): void {
    if (!this.linked || this.linksTo(content)) return;
    this.linked = undefined;
    history.replaceState(null, '', location.pathname + location.search);
  }
}

function reportLinkError(error: unknown): undefined {
  if (!(error instanceof LinkError)) throw error;
  warn(error.message);
}
