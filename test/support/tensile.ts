/** An invented steel with Voce hardening, in MPa, whose tensile test follows in closed form. */
export const STEEL = { modulus: 205_000, yieldStress: 300, saturation: 350, rate: 12 };

export const trueStressAt = (plasticStrain: number): number =>
  STEEL.yieldStress + STEEL.saturation * (1 - Math.exp(-STEEL.rate * plasticStrain));

export interface Reading {
  /** Engineering values. */
  strain: number;
  stress: number;
}

export function readingAt(plasticStrain: number, trueStress = trueStressAt(plasticStrain)): Reading {
  const stretch = Math.exp(plasticStrain + trueStress / STEEL.modulus);
  return { strain: stretch - 1, stress: trueStress / stretch };
}

/** A test to a true plastic strain of 0.3, well past the highest load. */
export function tensileTest(rows = 300, curve = trueStressAt): Reading[] {
  const elastic = Math.ceil(rows / 5);
  return [
    ...Array.from({ length: elastic }, (_, i) => readingAt(0, (curve(0) * i) / elastic)),
    ...Array.from({ length: rows - elastic }, (_, i) => 0.3 * (i / (rows - elastic - 1)) ** 2).map((plasticStrain) =>
      readingAt(plasticStrain, curve(plasticStrain)),
    ),
  ];
}

export const PROOF_STRESS = readingAt(0.002).stress;
export const TENSILE_STRENGTH = Math.max(...tensileTest(5000).map(({ stress }) => stress));

/** A file of the given heading lines, then one line for each reading. */
export function fileOf(
  heading: string[],
  cells: (reading: Reading, row: number) => (number | string)[],
  { separator = ',', decimal = '.', readings = tensileTest() } = {},
): string {
  const written = (cell: number | string): string =>
    typeof cell === 'string' ? cell : String(Number(cell.toPrecision(7))).replace('.', decimal);
  return `${[...heading, ...readings.map((reading, i) => cells(reading, i).map(written).join(separator))].join('\n')}\n`;
}
