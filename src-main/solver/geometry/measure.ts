export { closestPoint, curveLength } from '../../../src-shared/geometry/measure.ts';
