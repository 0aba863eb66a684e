export interface MenuItem {
  label: string;
  /** A second line, in smaller type. */
  detail?: string;
  disabled?: boolean;
  danger?: boolean;
  /** Makes the item a switch, which leaves the menu open. */
  checked?: boolean;
  /** Draws a rule above the item. */
  startsGroup?: boolean;
  action: () => unknown;
}
