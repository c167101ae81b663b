// What the server says of an answer: ReadingView.Data and Figure, as JSON.

interface Point {
  x: number;
  y: number;
}

interface Reading {
  outcome: 'read' | 'busy' | 'too_long' | 'failed';
  diagnostics: { severity: 'error' | 'warning'; line: number; message: string }[];
  symbols: string[];
  remarks: string[];
  kind?: 'Finite' | 'Pushdown' | 'Trees' | 'Derivation' | 'ItemSets' | 'Rules';
  figure?: object;
  places: Record<string, Point>;
}

interface Move {
  from: string;
  to: string;
  read: string[];
  pop: string[];
  push: string[];
}

interface Finite {
  states: { name: string; start: boolean; accepting: boolean; token: string }[];
  moves: Move[];
}

interface Pushdown extends Finite {
  letters: string[];
  byEmptyStack: boolean;
  bottom: string;
}

interface Production {
  head: string;
  body: string[];
}

interface Tree {
  label: string;
  children: Tree[];
}

interface Trees {
  start: string;
  rules: Production[];
  rows: string[];
  trees: Record<string, Tree>;
}

interface Derivation {
  start: string;
  rules: Production[];
  forms: string[][];
}

interface ItemSets {
  items: string[];
  symbols: string[];
  lookaheads: string[];
  states: { name: string; items: string[]; moves: Record<string, string> }[];
}
