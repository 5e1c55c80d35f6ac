export function byId<Found extends HTMLElement = HTMLElement>(id: string): Found {
  const found = document.getElementById(id);
  if (!found) throw new Error(`the page has no #${id}`);
  return found as Found;
}

/** Strings become text nodes. The page builds no markup from strings, so a document cannot inject any. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<Omit<HTMLElementTagNameMap[Tag], 'innerHTML' | 'outerHTML'>> = {},
  ...children: (Node | string | false | undefined)[]
): HTMLElementTagNameMap[Tag] {
  const created = document.createElement(tag);
  Object.assign(created, properties);
  for (const child of children) if (child) created.append(child);
  return created;
}

export function button(title: string, onclick: () => void): HTMLButtonElement {
  return element('button', { type: 'button', onclick }, title);
}

/** Has the browser save a text as a file. */
export function download(fileName: string, text: string): void {
  // With a text type, some browsers add ".txt" to the name.
  const href = URL.createObjectURL(new Blob([text], { type: 'application/octet-stream' }));
  element('a', { href, download: fileName }).click();
  URL.revokeObjectURL(href);
}

/** Fills a fieldset with radio buttons, and selects the first. Returns a function that selects another. */
export function radioGroup<Choice extends { readonly title: string }>(
  container: HTMLElement,
  choices: readonly Choice[],
  onChoose: (choice: Choice) => void,
): (choice: Choice) => void {
  const inputs = choices.map((choice, index) => {
    const onchange = (): void => onChoose(choice);
    const input = element('input', { type: 'radio', name: container.id, checked: index === 0, onchange });
    container.append(element('label', {}, input, choice.title));
    return input;
  });
  return (choice: Choice): void => {
    for (const [index, input] of inputs.entries()) input.checked = choices[index] === choice;
  };
}
