let isAvailable: boolean | undefined;

export function hasWebGl2(): boolean {
  if (isAvailable === undefined) {
    const context = document.createElement('canvas').getContext('webgl2');
    context?.getExtension('WEBGL_lose_context')?.loseContext();
    isAvailable = context !== null;
  }
  return isAvailable;
}
