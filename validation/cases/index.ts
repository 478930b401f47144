import type { Case } from '../case';
import { barriers } from './barriers';
import { beds } from './beds';
import { belfort } from './belfort';
import { celia } from './celia';
import { dripEvaporation } from './drip-evaporation';
import { hariPrasad } from './hari-prasad';
import { hydrus } from './hydrus';
import { islam } from './islam';
import { lassabatere } from './lassabatere';
import { legendre } from './legendre';
import { maizeSeason } from './maize-season';
import { measuredBulbs } from './measured-bulbs';
import { philip } from './philip';
import { practice } from './practice';
import { retreat } from './retreat';
import { rowCrops, rowWaterings } from './rows';
import { saltYields } from './salt-yields';
import { soluteChain } from './solute-chain';
import { soluteColumn } from './solute-column';
import { swms } from './swms';
import { swmsEvaporation, swmsField } from './swms-field';
import { swmsSolutes } from './swms-solutes';
import { tracy, tracyOrders } from './tracy';
import { vauclin } from './vauclin';
import { warrick, warrickOrders } from './warrick';
import { wooding } from './wooding';
import { zha } from './zha';

/** In the page's order, within each kind of reference. */
export const CASES: readonly Case[] = [
  warrick,
  warrickOrders,
  tracy,
  tracyOrders,
  philip,
  retreat,
  wooding,
  soluteColumn,
  soluteChain,
  swms,
  swmsField,
  swmsEvaporation,
  dripEvaporation,
  swmsSolutes,
  saltYields,
  hydrus,
  rowWaterings,
  rowCrops,
  beds,
  barriers,
  legendre,
  celia,
  zha,
  islam,
  hariPrasad,
  belfort,
  lassabatere,
  vauclin,
  maizeSeason,
  measuredBulbs,
  practice,
];
