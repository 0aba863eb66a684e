import { runNode, toolPath } from './tools.ts';

/** Arguments for Node, by the name under which each check is reported. */
export const CHECKS: Record<'lint' | 'typecheck', Record<string, string[]>> = {
  lint: {
    ESLint: [toolPath('eslint'), '--cache', '--max-warnings=0', '.'],
    Prettier: [toolPath('prettier'), '--check', '--cache', '--log-level=warn', '.'],
  },
  typecheck: {
    TypeScript: [toolPath('typescript', 'tsc'), '-p', '.'],
    'svelte-check': [toolPath('svelte-check'), '--tsconfig', 'src-renderer/tsconfig.json', '--fail-on-warnings'],
  },
};

export async function runChecks(kind: keyof typeof CHECKS): Promise<number> {
  return Math.max(...(await Promise.all(Object.values(CHECKS[kind]).map((args) => runNode(args)))));
}
