/** The page follows the system's colour scheme until the button is pressed. */
export function setUpTheme(button: HTMLElement): void {
  const system = matchMedia('(prefers-color-scheme: dark)');
  const { dataset } = document.documentElement;
  const isDark = (): boolean => (dataset.theme ? dataset.theme === 'dark' : system.matches);
  const reflect = (): void => button.setAttribute('aria-pressed', `${isDark()}`);
  button.addEventListener('click', () => {
    dataset.theme = isDark() ? 'light' : 'dark';
    reflect();
  });
  system.addEventListener('change', reflect);
  reflect();
}
