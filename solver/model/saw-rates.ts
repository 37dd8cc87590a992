/** How fast a saw is worked. A rate that is absent takes no time. */
export interface SawRates {
  /** Metres of cut a minute, in a sheet. */
  feed?: number;
  /** Seconds for each cut, besides its length. */
  cut?: number;
  /** Seconds to set the fence, the stop or the angle. */
  fence?: number;
  /** Seconds to turn a board, or to turn a bar over. */
  turn?: number;
  /** Seconds to load and clear the saw, for each cycle. */
  load?: number;
}
