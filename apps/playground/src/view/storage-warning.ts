import type { DocumentStore } from '../storage/document-store';
import { browserStorage } from '../storage/web-storage';
import { byId } from './dom';

const DISABLED = 'This browser’s storage is turned off, so your work is not saved. Use Copy link to keep it.';
const FULL =
  'This browser’s storage is full, so your changes are not saved. Delete a document under Recent, or use Copy link.';

/** Shows a warning for as long as the user's work cannot be saved. */
export function updateStorageWarning(store: DocumentStore): void {
  let message = '';
  if (!browserStorage.isAvailable) message = DISABLED;
  else if (store.hasUnsavedChanges) message = FULL;
  // A screen reader announces the warning each time that it is set.
  if (byId('storage-warning').textContent !== message) byId('storage-warning').textContent = message;
}
