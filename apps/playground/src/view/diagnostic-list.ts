import type { Diagnostic } from '@polyconf/language-service';
import { element } from './dom';

const MAX_LISTED = 50;

/** Lists diagnostics, each with a button that goes to its position, and with the buttons that `buttonsFor` returns. */
export function diagnosticList(
  diagnostics: readonly Diagnostic[],
  goTo: (diagnostic: Diagnostic) => void,
  buttonsFor: (diagnostic: Diagnostic) => HTMLElement[] = () => [],
): HTMLElement {
  const items = diagnostics.slice(0, MAX_LISTED).map((diagnostic) => {
    const { position, reason, hint, code, severity } = diagnostic;
    const onclick = (): void => goTo(diagnostic);
    return element(
      'li',
      { className: `is-${severity}` },
      position &&
        element('button', { type: 'button', className: 'place', ariaLabel: `Go to ${position}`, onclick }, position),
      element(
        'div',
        {},
        element(
          'p',
          { className: 'reason' },
          reason,
          ' ',
          element('code', {}, severity === 'warning' ? `warning · ${code}` : code),
        ),
        hint && element('p', { className: 'hint' }, `Hint: ${hint}`),
      ),
      ...buttonsFor(diagnostic),
    );
  });
  const more = diagnostics.length - items.length;
  return element('ul', { className: 'diagnostics' }, ...items, more > 0 && element('li', {}, `… and ${more} more`));
}
