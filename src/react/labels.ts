/** Every text that Stackway shows or speaks. */
export interface Labels {
  /** @default 'Back' */
  back?: string;
  /** @default 'Close' */
  close?: string;
  /** @default 'Loading' */
  loading?: string;
  /** @default 'Something went wrong.' */
  error?: string;
  /** @default 'Not found.' */
  notFound?: string;
  /** @default 'Retry' */
  retry?: string;
  /** Names a dialog whose screen has no title and no heading. @default 'Dialog' */
  dialog?: string;
  /** Names the handle of a sheet that has snap points. @default 'Resize' */
  resize?: string;
}
