/** What a run or a report can be written as. */
export const EXPORT_FORMATS = ['html', 'csv', 'svg', 'vtu'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];
