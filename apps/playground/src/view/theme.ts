import { browserStorage } from '../storage/web-storage';

const THEME_KEY = 'polyconf.theme';

/** The page follows the system's colour scheme until the button is pressed. That choice is kept for later visits. */
export function setUpTheme(button: HTMLElement): void {
  const system = matchMedia('(prefers-color-scheme: dark)');
  const { dataset } = document.documentElement;
  const isDark = (): boolean => (dataset.theme ? dataset.theme === 'dark' : system.matches);
  const updateButton = (): void => button.setAttribute('aria-pressed', `${isDark()}`);
  button.addEventListener('click', () => {
    dataset.theme = isDark() ? 'light' : 'dark';
    browserStorage.set(THEME_KEY, dataset.theme);
    updateButton();
  });
  system.addEventListener('change', updateButton);
  dataset.theme = browserStorage.get(THEME_KEY) ?? '';
  updateButton();
}
