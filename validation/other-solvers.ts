/**
 * Results of SWMS_2D 1.22 (Šimůnek, Vogel and van Genuchten 1996) for the files in scenarios/reference. Fronts and
 * probes are from a 0.5 cm grid; the moments are extrapolated from 1 and 0.5 cm. Lengths are in cm.
 */
export const SWMS_CASES = [
  {
    file: 'swms-buried',
    snapshots: [
      {
        hours: 6,
        moments: { centroidDepthCm: 25.65, sigmaXCm: 8.14, sigmaZCm: 8.69 },
        front: { radiusCm: 20.4, topCm: 3.6, bottomCm: 46.5 },
        waterContents: [0.3287, 0.3803, 0.3153, 0.3559],
      },
      {
        hours: 24,
        moments: { centroidDepthCm: 28.82, sigmaXCm: 11.25, sigmaZCm: 12.01 },
        front: { radiusCm: 27.1, topCm: 0.0, bottomCm: 56.7 },
        waterContents: [0.188, 0.2046, 0.1791, 0.1991],
      },
    ],
  },
  {
    file: 'swms-disc',
    snapshots: [
      {
        hours: 6,
        moments: { centroidDepthCm: 6.24, sigmaXCm: 11.97, sigmaZCm: 4.07 },
        front: { radiusCm: 28.6, topCm: 0.0, bottomCm: 17.7 },
        waterContents: [0.4258, 0.4042, 0.4145, 0.4008],
      },
      {
        hours: 24,
        moments: { centroidDepthCm: 9.7, sigmaXCm: 14.27, sigmaZCm: 6.33 },
        front: { radiusCm: 34.3, topCm: 0.0, bottomCm: 27.4 },
        waterContents: [0.2885, 0.289, 0.2859, 0.2737],
      },
    ],
  },
  {
    file: 'swms-tape',
    snapshots: [
      {
        hours: 5,
        moments: { centroidDepthCm: 13.16, sigmaXCm: 8.38, sigmaZCm: 7.6 },
        front: { radiusCm: 18.5, topCm: 0.0, bottomCm: 30.5 },
        waterContents: [0.324, 0.3769, 0.3457, 0.3325],
      },
      {
        hours: 24,
        moments: { centroidDepthCm: 20.07, sigmaXCm: 13.07, sigmaZCm: 11.47 },
        front: { radiusCm: 28.1, topCm: 0.0, bottomCm: 45.7 },
        waterContents: [0.1997, 0.2178, 0.1925, 0.2113],
      },
    ],
  },
  {
    file: 'swms-layered',
    snapshots: [
      {
        hours: 4,
        moments: { centroidDepthCm: 22.59, sigmaXCm: 8.56, sigmaZCm: 9.83 },
        front: { radiusCm: 21.4, topCm: 0.0, bottomCm: 48.6 },
        waterContents: [0.3671, 0.4014, 0.3529, 0.2687],
      },
      {
        hours: 24,
        moments: { centroidDepthCm: 26.87, sigmaXCm: 12.39, sigmaZCm: 14.96 },
        front: { radiusCm: 31.9, topCm: 0.0, bottomCm: 67.4 },
        waterContents: [0.1976, 0.2314, 0.2219, 0.1032],
      },
    ],
  },
] as const;

/**
 * HYDRUS's two surface-drip examples after 2 h, as read from the HYDRUS projects and from Lazarovitch et al. (2023,
 * fig. 8) in the repository misayazzz/MAIZSIM. Positions are nodes, so good to 0.5–1 cm. The pond is at 0.5, 1 and 2 h,
 * and the early pond at the times before those.
 */
export const HYDRUS_CASES = [
  {
    file: 'hydrus-loam',
    radiusCm: 27.549,
    bottomCm: 17.27,
    earlyPondRadiiCm: [2.87, 6.17, 10.16, 12.62, 14.28],
    pondRadiiCm: [16.08, 17.84, 19.85],
  },
  {
    file: 'hydrus-sandy-loam',
    radiusCm: 20.761,
    bottomCm: 22.554,
    earlyPondRadiiCm: [4.13, 5.43, 6.73, 7.76, 8.15],
    pondRadiiCm: [8.29, 8.15, 8.15],
  },
] as const;

export const HYDRUS_POND_HOURS = [0.03, 0.05, 0.1, 0.2, 0.3, 0.5, 1, 2];
