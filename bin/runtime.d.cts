export const BUILD_STAMPS: Record<'native' | 'main' | 'window', string>;
export const ROOT: string;
