// As much of a Modelica file as a design is made from.
import type { Lines } from '../../../reading/reading';

export interface Reference {
  kind: 'reference';
  path: { name: string; subscripts: Expression[] }[];
}

export type Expression =
  | number
  | string
  | boolean
  | Reference
  | { kind: 'call'; name: string[]; positional: Expression[]; named: Map<string, Expression> }
  | { kind: 'array'; items: Expression[] }
  | { kind: 'matrix'; rows: Expression[][] }
  | { kind: 'range'; parts: Expression[] }
  | { kind: 'unary'; operator: string; operand: Expression }
  /** Operators of one precedence, from left to right. It is flat, so that a long sum is not a deep tree. */
  | { kind: 'chain'; first: Expression; rest: [operator: string, operand: Expression][] }
  | { kind: 'if'; branches: [condition: Expression, value: Expression][]; otherwise: Expression }
  /** Valid, but never worked out. */
  | { kind: 'other'; what: string };

/** `(a = 1, b(c = 2)) = value`. */
export interface Modification {
  value?: Expression;
  members: Map<string, Modification>;
  /** Set where the member is given another class. */
  redeclaredAs?: string[];
}

export interface Component {
  name: string;
  type: string[];
  prefixes: ReadonlySet<string>;
  isArray: boolean;
  modification: Modification;
  condition?: Expression;
  description: string;
  annotation?: Modification;
  lines: Lines;
}

export interface Base {
  type: string[];
  modification: Modification;
  line: number;
}

export interface Connect {
  ends: [Reference, Reference];
  line: number;
}

export interface ClassDefinition {
  name: string;
  /** `model`, `package` and so on. The file as a whole is a `file`, and its name is that of its `within`. */
  kind: string;
  isPartial: boolean;
  description: string;
  parent?: ClassDefinition;
  classes: Map<string, ClassDefinition>;
  /** The full name for each short one. */
  imports: Map<string, string[]>;
  /** The packages that are imported with `.*`. */
  wildcards: string[][];
  bases: Base[];
  components: Component[];
  connects: Connect[];
  /** Where the other equations and statements start. */
  equationLines: number[];
  annotation: Modification;
  line: number;
}
