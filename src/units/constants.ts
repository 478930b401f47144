// Times are kept in hours, and rates in cm/h.

export const DAY = 24;
export const WEEK = 7 * DAY;
/** Multiplies a rate in cm/h to give mm/d. */
export const TO_MM_PER_DAY = 240;
