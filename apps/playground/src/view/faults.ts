import type { Diagnostic } from '@polyconf/language-service';
import { element } from './dom';

const MAX_LISTED = 50;

/** Lists faults, each with a button that goes to its place, and with any cure that `cureOf` offers. */
export function faultList(
  faults: readonly Diagnostic[],
  goTo: (fault: Diagnostic) => void,
  cureOf?: (fault: Diagnostic) => HTMLElement | undefined,
): HTMLElement {
  const items = faults.slice(0, MAX_LISTED).map((fault) => {
    const { place, reason, hint, code, severity } = fault;
    const onclick = (): void => goTo(fault);
    return element(
      'li',
      { className: `is-${severity}` },
      place && element('button', { type: 'button', className: 'place', ariaLabel: `Go to ${place}`, onclick }, place),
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
      cureOf?.(fault),
    );
  });
  const more = faults.length - items.length;
  return element('ul', { className: 'faults' }, ...items, more > 0 && element('li', {}, `… and ${more} more`));
}
