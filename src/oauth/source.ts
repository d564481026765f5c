/** Where a preset's facts come from. No preset has been tried against its live provider. */
export interface Source {
  /** The provider's own documentation, for you to check against. The link itself is unverified. */
  docs: string;
  /** What the preset was compared with. */
  checked: string;
  /** When, as an ISO 8601 date. */
  date: string;
}
