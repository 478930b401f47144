import type { FolderSource } from '../control';
import { backPressureFolders } from './back-pressure';
import { barrierFolders } from './barrier';
import { edgeFolders } from './edges';
import { emitterFolders } from './emitters';
import { moistureFolders } from './moisture';
import { rootFolders } from './roots';
import { setUpFolders } from './set-up';
import { soilFolders } from './soil';
import { timeFolders } from './time';
import { timingFolders } from './timing';
import { weatherFolders } from './weather';

/** The panel, from top to bottom. */
export const FOLDERS: readonly FolderSource[] = [
  setUpFolders,
  emitterFolders,
  barrierFolders,
  soilFolders,
  moistureFolders,
  timeFolders,
  timingFolders,
  weatherFolders,
  rootFolders,
  edgeFolders,
  backPressureFolders,
];
