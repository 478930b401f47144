import type { FolderSource } from '../control';
import { barrierFolders } from './barrier';
import { emitterFolders } from './emitters';
import { moistureFolders } from './moisture';
import { setUpFolders } from './set-up';
import { soilFolders } from './soil';
import { timeFolders } from './time';

/** The panel, from top to bottom. */
export const FOLDERS: readonly FolderSource[] = [
  setUpFolders,
  emitterFolders,
  barrierFolders,
  soilFolders,
  moistureFolders,
  timeFolders,
];
