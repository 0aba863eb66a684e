export interface StudyChoice {
  kind: string;
  title: string;
  hint: string;
  /** The paper's case that it opens with. Without one it has its own cases, and solves them by all three schemes. */
  usualCase?: string;
  /** What an empty node count stands for, where that is not the case's own spacing. */
  usualNodes?: string;
  /** Shown as text, and sent as the request's `counts`. */
  counts?: { label: string; usual: string };
}

export const STUDIES: StudyChoice[] = [
  {
    kind: 'convergence',
    title: 'Convergence',
    hint: 'The error on coarser nodes and other seeds, against the closed form if there is one, else a finer run.',
    usualCase: 'elastic',
  },
  {
    kind: 'load-steps',
    title: 'Load steps',
    hint: "What the number of steps does to the result and the iterations, and one step's residuals.",
    usualCase: 'perfect',
    counts: { label: 'Steps in each stage', usual: '1, 2, 5, 10, 25, 50' },
  },
  {
    kind: 'radial-profiles',
    title: 'Radial profiles',
    hint: 'Displacement and stress through a cylinder or a sphere, against closed forms and FEM, with maps of the error.',
    usualCase: 'perfect',
  },
  {
    kind: 'plastic-front',
    title: 'Plastic front',
    hint: 'The radius of a circular front, from two fits to the hoop stress, and its shape by segments.',
    usualCase: 'perfect',
  },
  {
    kind: 'matrix-spectrum',
    title: 'Sparsity and spectrum',
    hint: "The pattern and the eigenvalues of the direct scheme's matrix, on small clouds.",
    usualCase: 'elastic',
    counts: { label: 'Nodes in each cloud', usual: '60, 110, 200' },
  },
  {
    kind: 'paper-tables',
    title: 'Result tables',
    hint: "The three schemes beside the published rows and the closed forms. The paper's 95,000 nodes take minutes.",
    usualNodes: '95000',
  },
  {
    kind: 'paper-cutouts',
    title: 'Cylinder with cut-outs',
    hint: "The paper's irregular part with tabulated hardening, by all three schemes.",
  },
];

export const PAPER_CASES = {
  elastic: 'Paper: elastic',
  perfect: 'Paper: perfect plasticity',
  hardening: 'Paper: linear hardening',
  cutouts: 'Paper: cut-outs',
};

export function parseCounts(text: string): number[] {
  const words = text.split(/[\s,;]+/).filter(Boolean);
  if (words.length > 0 && words.every((word) => /^\d+$/.test(word))) return words.map(Number);
  throw new Error('Give whole numbers, with commas between them.');
}
