/** `localStorage` or `sessionStorage`, without the exceptions that they throw when they are full or disabled. */
export class WebStorage {
  private readonly area: 'localStorage' | 'sessionStorage';

  constructor(area: 'localStorage' | 'sessionStorage') {
    this.area = area;
  }

  get isAvailable(): boolean {
    return this.use((storage) => storage.length) !== undefined;
  }

  keys(): string[] {
    return this.use((storage) => Object.keys(storage)) ?? [];
  }

  get(key: string): string | undefined {
    return this.use((storage) => storage.getItem(key) ?? undefined);
  }

  /** Returns `undefined` if the key is missing or its value is not JSON. */
  getJson(key: string): unknown {
    return this.use((storage) => JSON.parse(storage.getItem(key) ?? ''));
  }

  /** Returns whether the value was stored. */
  set(key: string, value: string): boolean {
    const write = (storage: Storage): boolean => {
      storage.setItem(key, value);
      return true;
    };
    return this.use(write) ?? false;
  }

  remove(key: string): void {
    this.use((storage) => storage.removeItem(key));
  }

  private use<Result>(action: (storage: Storage) => Result): Result | undefined {
    try {
      return action(window[this.area]);
    } catch {
      return undefined;
    }
  }
}

/** Shared by all tabs, and kept between visits. */
export const browserStorage = new WebStorage('localStorage');

/** Seen by this tab only. It survives a reload, and goes when the tab is closed. */
export const tabStorage = new WebStorage('sessionStorage');
